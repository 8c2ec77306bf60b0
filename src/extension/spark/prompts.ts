import * as vscode from 'vscode';
import { isClusterPath } from '../../core/engines/cluster';
import { toFailure } from '../../core/errors';
import { Cancelled } from '../../node/workers/worker-client';
import { type Address, checkToken, parseAddress } from '../../spark/address';
import { plainText } from '../commands';

function problemOf(check: (text: string) => unknown): (text: string) => string | undefined {
  return (text) => {
    try {
      return void check(text);
    } catch (error) {
      return plainText(toFailure(error).message);
    }
  };
}

/** Each of these throws `Cancelled` where the user backs out. */
async function typed(options: vscode.InputBoxOptions): Promise<string> {
  const text = await vscode.window.showInputBox({ ignoreFocusOut: true, ...options });
  if (text === undefined) throw new Cancelled();
  return text.trim();
}

async function confirm(question: string, detail: string, answer: string): Promise<void> {
  if (
    !(await vscode.window.showWarningMessage(plainText(question), { modal: true, detail: plainText(detail) }, answer))
  ) {
    throw new Cancelled();
  }
}

export async function askAddress(last = 'sc://localhost:15002'): Promise<Address> {
  const text = await typed({
    title: 'Connect to Spark',
    prompt: "The Spark Connect server's address. For TLS and a user, add /;use_ssl=true;user_id=NAME",
    value: last,
    validateInput: problemOf(parseAddress),
  });
  return parseAddress(text);
}

export function askToken(cause: string): Promise<string> {
  return typed({
    title: 'Spark Token',
    prompt: plainText(`${cause} The token that you enter is kept in VS Code's secret storage.`),
    password: true,
    validateInput: problemOf((text) => checkToken(text.trim())),
  });
}

export function askRemotePath(last: string | undefined): Promise<string> {
  return typed({
    title: 'Open Remote Path',
    prompt: 'A file, a folder or a glob that the cluster can read',
    placeHolder: 'hdfs://namenode:9000/data/tweets.json',
    value: last,
    validateInput: (text) =>
      isClusterPath(text.trim()) ? undefined : "Start it with hdfs://, s3a://, or file:// for the cluster's own disk.",
  });
}

export function confirmServer({ display, text }: Address): Promise<void> {
  const detail = `This workspace's settings name ${text}. Your queries and the paths of your files would go there.`;
  return confirm(`Use the Spark server ${display}?`, detail, 'Connect');
}

export function confirmUpload(cause: string): Promise<void> {
  return confirm('Send the file to Spark?', `${cause} They stay in the server's memory until you disconnect.`, 'Send');
}
