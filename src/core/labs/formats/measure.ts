import { FiresteelError, toFailure } from '../../errors';
import type { Source } from '../../read/dataset';
import type { Result } from '../../result';
import type { RunContext } from '../../run-context';
import type { RunRequest } from '../../session/api';
import type { Form } from '../tweet-forms';
import { secondsOf, type Workbench } from '../workbench';

/** A row of the table. */
export interface Task {
  readonly title: string;
  readonly request: (source: Source) => RunRequest;
  readonly isSameAnswer: (a: Result, b: Result) => boolean;
}

export interface Cell {
  /** The median. */
  readonly seconds: number;
  readonly bytesRead: number;
}

export interface Measurements {
  /** By task, then by form. Undefined where the run failed. */
  readonly cells: readonly (readonly (Cell | undefined)[])[];
  /** A sentence for each failure, and for each answer that is not the first form's. */
  readonly problems: readonly string[];
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return Math.round(500 * (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!)) / 1000;
}

/** Times each task on each form, cold. The forms take turns, so that a busy moment does not fall on one alone. */
export async function measure(
  { tasks, forms, repeats }: { tasks: readonly Task[]; forms: readonly Form[]; repeats: number },
  bench: Workbench,
  context: RunContext,
): Promise<Measurements> {
  const problems = new Set<string>();
  const stepCount = tasks.length * forms.length * repeats;
  let steps = 0;

  async function cellsOf(task: Task): Promise<(Cell | undefined)[]> {
    const samples = forms.map((): Cell[] => []);
    let first: Result | undefined;
    for (let round = 0; round < repeats; round++) {
      for (const [at, { title, source }] of forms.entries()) {
        try {
          const results = await context.step(steps++, stepCount, (step) =>
            bench.cold().run(task.request(source), step),
          );
          const result = results.at(-1);
          if (!result) throw new FiresteelError('usage', 'No statement of the query gives rows.');
          samples[at]!.push({ seconds: secondsOf(result), bytesRead: result.timings.bytesRead });
          if (round === 0 && first && !task.isSameAnswer(first, result)) {
            problems.add(`${task.title} gives another answer on ${title} than on ${forms[0]!.title}.`);
          }
          first ??= result;
        } catch (error) {
          // What fails on the user's own file is no matter of formats.
          if (at === 0) throw error;
          problems.add(`${task.title} failed on ${title}: ${toFailure(error).message}`);
        }
      }
    }
    return samples.map((runs) => runs[0] && { ...runs[0], seconds: median(runs.map(({ seconds }) => seconds)) });
  }

  const cells: (Cell | undefined)[][] = [];
  for (const task of tasks) cells.push(await cellsOf(task));
  return { cells, problems: [...problems] };
}
