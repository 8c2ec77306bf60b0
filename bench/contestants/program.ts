import { type ChildProcessWithoutNullStreams, spawn, type SpawnOptionsWithoutStdio } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Reply, Request } from '../programs/serve';
import type { Lap } from '../race';

/** A running program that speaks the protocol of programs/serve.ts. */
export class Program {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly replies: AsyncIterator<string>;
  private readonly closed: Promise<unknown>;
  private complaints = '';

  constructor(command: string, args: readonly string[], options?: SpawnOptionsWithoutStdio) {
    this.child = spawn(command, args, options);
    this.child.stderr.on('data', (chunk) => (this.complaints += String(chunk)));
    // Writing to a program that has died fails; `ask` reports its death.
    this.child.stdin.on('error', () => {});
    this.replies = createInterface(this.child.stdout)[Symbol.asyncIterator]();
    this.closed = once(this.child, 'close');
  }

  async ask(request: Request): Promise<Lap> {
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    const line = await this.replies.next();
    if (line.done) throw new Error(`${this.child.spawnargs.join(' ')} stopped: ${this.complaints.slice(-2000)}`);
    const reply = JSON.parse(line.value) as Reply;
    if ('error' in reply) throw new Error(reply.error);
    return reply;
  }

  async dispose(): Promise<void> {
    this.child.stdin.end();
    await this.closed;
  }
}
