import type { Notice, Phase, Timings } from './result';

export interface Progress {
  readonly phase: Phase;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
}

/** Goes along with one run, and gathers its timings and notices. */
export class RunContext {
  rowsRead = 0;
  bytesRead = 0;
  /** How far the scan under way is, where that is known. */
  fraction: number | undefined;
  readonly notices: Notice[] = [];

  private readonly started = performance.now();
  private readonly phaseMs: Record<Phase, number> = { read: 0, load: 0, query: 0, write: 0 };
  private phase: Phase = 'query';
  private phaseStarted = this.started;

  constructor(private readonly listener: (progress: Progress) => void = () => {}) {}

  readonly onProgress = (progress: Progress): void => {
    this.fraction = progress.fraction;
    this.listener(progress);
  };

  /** Books the time of `work` under `phase`, less what it books under other phases itself. */
  async during<T>(phase: Phase, work: () => T | Promise<T>): Promise<T> {
    const outer = this.switchTo(phase);
    try {
      return await work();
    } finally {
      this.switchTo(outer);
    }
  }

  /**
   * Does step `at` of `count` in a context of its own, so that it has its own timings and notices.
   * Its figures and its progress also count here.
   */
  async step<T>(at: number, count: number, work: (context: RunContext) => Promise<T>): Promise<T> {
    const inner = new RunContext(({ phase, fraction = 0 }) =>
      this.onProgress({ phase, fraction: (at + fraction) / count }),
    );
    inner.onProgress({ phase: 'query' });
    try {
      return await work(inner);
    } finally {
      const { phaseMs, totalMs, rowsRead, bytesRead } = inner.timings();
      this.phaseMs[this.phase] -= totalMs;
      for (const [phase, ms] of Object.entries(phaseMs)) this.phaseMs[phase as Phase] += ms;
      this.rowsRead += rowsRead;
      this.bytesRead += bytesRead;
    }
  }

  notify(notice: Notice): void {
    if (!this.notices.some(({ message }) => message === notice.message)) this.notices.push(notice);
  }

  timings(): Timings {
    this.switchTo(this.phase);
    const { rowsRead, bytesRead } = this;
    return { phaseMs: { ...this.phaseMs }, totalMs: this.phaseStarted - this.started, rowsRead, bytesRead };
  }

  private switchTo(phase: Phase): Phase {
    const previous = this.phase;
    const now = performance.now();
    this.phaseMs[previous] += now - this.phaseStarted;
    this.phase = phase;
    this.phaseStarted = now;
    return previous;
  }
}
