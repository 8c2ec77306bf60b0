import { randomUUID } from 'node:crypto';
import { FiresteelError } from '../../core/errors';
import { backticked } from '../../core/schema/type-names';
import type { Address } from '../address';
import { Channel } from './channel';
import { explained, isServiceError } from './errors';
import { execute, type ExecutionHost } from './execution';
import type { ExecuteResponse } from './messages';
import { createView, type Plan, type Relation, statement } from './plans';

const ANSWER_TIMEOUT_MS = 8000;
/** A server's first session loads much of Spark. */
const START_TIMEOUT_MS = 120_000;
const CLOSE_TIMEOUT_MS = 3000;

/** A restarted server makes a new session under the same id, which this setting tells from ours. */
const MARK = 'firesteel.session';

/** What the local engines assume, whatever the server's version and defaults. */
const SETTINGS = {
  [MARK]: 'open',
  'spark.sql.session.timeZone': 'UTC',
  'spark.sql.ansi.enabled': 'true',
  // Else ${…} in a file's name or a column's would be replaced.
  'spark.sql.variable.substitute': 'false',
  'spark.connect.progress.reportInterval': '250ms',
};

/** What the calls of an interrupted session fail with. */
const interrupted = (): Error => new FiresteelError('input', 'The run was stopped.');

/** A session on a Spark Connect server. Its methods fail with a sentence for the user. */
export class ServerSession implements ExecutionHost {
  readonly channel: Channel;
  /** Spark's, such as `4.3.0`. */
  version = '';
  private readonly views = new Set<string>();
  private interruption = new AbortController();

  private constructor(address: Address) {
    this.channel = new Channel(address, randomUUID());
  }

  static async open(address: Address): Promise<ServerSession> {
    const session = new ServerSession(address);
    const { channel } = session;
    const pairs = Object.entries(SETTINGS).map(([key, value]) => ({ key, value }));
    try {
      await channel.call('Config', { operation: { set: { pairs } } }, START_TIMEOUT_MS);
      session.version = (
        await channel.call('AnalyzePlan', { sparkVersion: {} }, START_TIMEOUT_MS)
      ).sparkVersion.version;
      return session;
    } catch (error) {
      const failure = await explained(error, channel);
      channel.disconnect();
      throw failure;
    }
  }

  async isAlive(): Promise<boolean> {
    try {
      const { pairs } = await this.channel.call(
        'Config',
        { operation: { getOption: { keys: [MARK] } } },
        ANSWER_TIMEOUT_MS,
      );
      return pairs[0]?.value === SETTINGS[MARK];
    } catch (error) {
      if (isServiceError(error) && error.details.includes('INVALID_HANDLE.SESSION_')) return false;
      throw await explained(error, this.channel);
    }
  }

  execute(plan: Plan): AsyncGenerator<ExecuteResponse> {
    return execute(this, plan, this.interruption.signal);
  }

  async createView(name: string, relation: Relation, replaces = true): Promise<void> {
    await this.command(createView(name, relation, replaces));
    this.views.add(name);
  }

  async dropView(name: string): Promise<void> {
    await this.command(statement(`DROP VIEW IF EXISTS ${backticked(name)}`));
    this.views.delete(name);
  }

  /** Stops what runs now. The session can be used again. */
  async interrupt(): Promise<void> {
    const { interruption } = this;
    this.interruption = new AbortController();
    const sent = this.channel.call('Interrupt', { interruptType: 'INTERRUPT_TYPE_ALL' }, CLOSE_TIMEOUT_MS);
    interruption.abort(interrupted());
    await sent.catch(() => {});
  }

  /** Never fails: a server that cannot be told forgets an idle session by itself. */
  async close(): Promise<void> {
    await this.interrupt();
    await this.release().catch(() => {});
    this.channel.disconnect();
  }

  private async command(plan: Plan): Promise<void> {
    const responses = this.execute(plan);
    while (!(await responses.next()).done);
  }

  private async release(): Promise<void> {
    if (!this.version.startsWith('3.')) await this.channel.call('ReleaseSession', {}, CLOSE_TIMEOUT_MS);
    // Spark 3 cannot end a session, but it can let go of the rows in it.
    else if (this.views.size > 0 && (await this.isAlive())) for (const name of this.views) await this.dropView(name);
  }
}
