import * as vscode from 'vscode';
import type { Job } from '../../protocol/job';
import type { RunManager } from '../runs/run-manager';

interface Request {
  readonly seq: number;
  readonly command: string;
}

/** The least of the Debug Adapter Protocol that gives F5 a run, the Debug Console its text, and Stop its meaning. */
export class RunAdapter implements vscode.DebugAdapter {
  private readonly sent = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  readonly onDidSendMessage = this.sent.event;
  private sequence = 1;
  private runId: string | undefined;

  constructor(
    private readonly runs: RunManager,
    private readonly name: string,
    private readonly job: Job,
  ) {}

  handleMessage(message: vscode.DebugProtocolMessage): void {
    const { seq, command } = message as Request;
    const body = command === 'threads' ? { threads: [] } : {};
    const refusal = command === 'evaluate' && { success: false, message: 'Write queries in a .sparksql file.' };
    this.send({ type: 'response', request_seq: seq, command, success: true, body, ...refusal });
    if (command === 'launch') void this.run();
    if (command === 'disconnect') this.cancel();
  }

  dispose(): void {
    this.cancel();
    this.sent.dispose();
  }

  private cancel(): void {
    if (this.runId) this.runs.cancel(this.runId);
  }

  private async run(): Promise<void> {
    const onText = (text: string): void => this.event('output', { category: 'stdout', output: text });
    this.runId = this.runs.start(this.job, { configuration: this.name, onText }).id;
    const outcome = await this.runs.finished(this.runId);
    if (outcome.status === 'failed')
      this.event('output', { category: 'stderr', output: `${outcome.failure.message}\n` });
    this.event('exited', { exitCode: outcome.status === 'done' ? 0 : 1 });
    this.event('terminated', {});
  }

  private event(event: string, body: object): void {
    this.send({ type: 'event', event, body });
  }

  private send(message: object): void {
    this.sent.fire({ seq: this.sequence++, ...message });
  }
}
