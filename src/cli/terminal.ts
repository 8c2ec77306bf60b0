import { FiresteelError } from '../core/errors';
import type { Progress } from '../core/run-context';

/** The reader of our output has gone, as after `| head`. That is no failure. */
export class OutputClosed extends Error {}

export interface Terminal {
  /** Whether a person sees standard output as it is written. */
  readonly isInteractive: boolean;
  /** Writes to standard output. */
  print(output: string | Uint8Array): Promise<void>;
  /** Writes to standard error. */
  warn(text: string): void;
  progress(progress: Progress): void;
}

const PROGRESS_DELAY_MS = 400;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';
const PHASE_WORDS = { read: 'Reading', load: 'Loading', query: 'Computing', write: 'Writing' };

export function processTerminal(): Terminal {
  const { stdout, stderr } = process;
  let nextProgress = PROGRESS_DELAY_MS;
  let showsProgress = false;
  // A write's callback gets the error too, and without a listener the event would end the process.
  stdout.on('error', () => {});
  stderr.on('error', () => {});

  function clearProgress(): void {
    if (showsProgress) stderr.write(CLEAR_LINE);
    showsProgress = false;
  }
  process.on('exit', clearProgress);

  return {
    isInteractive: stdout.isTTY,
    print(output) {
      clearProgress();
      return new Promise((resolve, reject) => {
        stdout.write(output, (error?: NodeJS.ErrnoException | null) => {
          if (!error) return resolve();
          if (error.code === 'EPIPE' || error.code === 'EOF') return reject(new OutputClosed());
          reject(
            new FiresteelError(
              'input',
              `Cannot write the output: ${error.code === 'ENOSPC' ? 'the disk is full' : error.message}.`,
            ),
          );
        });
      });
    },
    warn(text) {
      clearProgress();
      stderr.write(text);
    },
    progress({ phase, fraction }) {
      if (!stderr.isTTY || performance.now() < nextProgress) return;
      nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
      showsProgress = true;
      stderr.write(
        `${CLEAR_LINE}${PHASE_WORDS[phase]}…${fraction === undefined ? '' : ` ${Math.floor(fraction * 100)}%`}`,
      );
    },
  };
}
