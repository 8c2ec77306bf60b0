// Which server the user has named and chosen, and its token. No token is ever written to a setting.
import * as vscode from 'vscode';
import { type Address, parseAddress } from '../../spark/address';

export const REMOTE_SETTING = 'firesteel.spark.remote';

/** A list of connection strings without tokens. */
export const CHOSEN_KEY = 'spark.chosenServers.v1';
export const tokenKey = ({ display }: Address): string => `spark.token.v1:${display}`;

export class Servers {
  constructor(private readonly extension: Pick<vscode.ExtensionContext, 'globalState' | 'secrets'>) {}

  /** The setting's text. VS Code leaves out an untrusted workspace's. */
  get named(): string {
    const text = vscode.workspace.getConfiguration().get(REMOTE_SETTING);
    return typeof text === 'string' ? text.trim() : '';
  }

  /** The most recent first. */
  get chosen(): string[] {
    const stored = this.extension.globalState.get(CHOSEN_KEY);
    return Array.isArray(stored) ? stored.filter((text) => typeof text === 'string') : [];
  }

  /** A workspace's settings may come from anyone, so what they name counts only once the user has picked it. */
  isChosen({ text }: Address): boolean {
    return !this.isNamedByWorkspace || this.chosen.includes(text);
  }

  async choose(address: Address): Promise<void> {
    const { text, token } = address;
    await this.extension.globalState.update(CHOSEN_KEY, [text, ...this.chosen.filter((other) => other !== text)]);
    if (token !== undefined) await this.extension.secrets.store(tokenKey(address), token);
    if (this.named !== text) await this.name(text);
  }

  /** Also forgets its token, and that it was chosen. */
  async forget(): Promise<void> {
    const address = this.tryAddress();
    await this.name(this.isNamedByWorkspace ? '' : undefined);
    if (!address) return;
    await this.extension.secrets.delete(tokenKey(address));
    const others = this.chosen.filter((text) => text !== address.text);
    await this.extension.globalState.update(CHOSEN_KEY, others);
  }

  /** With the token that was stored for its host and port, unless it has one. */
  async withToken(address: Address): Promise<Address> {
    return { ...address, token: address.token ?? (await this.extension.secrets.get(tokenKey(address))) };
  }

  /** Undefined where the setting is empty or no address. */
  tryAddress(): Address | undefined {
    try {
      return parseAddress(this.named);
    } catch {
      return undefined;
    }
  }

  private get isNamedByWorkspace(): boolean {
    const values = vscode.workspace.getConfiguration().inspect(REMOTE_SETTING);
    return vscode.workspace.isTrusted && values?.workspaceValue !== undefined;
  }

  private async name(text: string | undefined): Promise<void> {
    await vscode.workspace.getConfiguration().update(REMOTE_SETTING, text, !this.isNamedByWorkspace);
  }
}
