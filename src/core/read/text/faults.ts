// Lines that could not be read as they should, counted and put into words.
import { FiresteelError } from '../../errors';
import type { Notice } from '../../result';
import type { FaultCount } from '../blocks/task';
import type { DataFile } from '../files/listing';
import { MAX_DEPTH, MAX_FIELDS, MAX_RECORD_BYTES } from '../limits';
import { CORRUPT_RECORD } from '../names';
import { Fault, NAMED_LINES } from '../scanner/codes';

/** Each follows `3 lines of 'a.csv' (lines 2, 5 and 9)`. Of `is|are`, the count picks one. */
const WORDS: Partial<Record<Fault, string>> = {
  [Fault.Unreadable]: `cannot be read; the text is kept in the column ${CORRUPT_RECORD}.`,
  [Fault.TooManyFields]: `has|have too many fields; the whole text is kept in the column ${CORRUPT_RECORD}.`,
  [Fault.TooFewFields]: 'has|have too few fields; the missing ones are null.',
  [Fault.CutShort]: `is|are cut short or malformed; the fields that can be read are kept, and the text is in the column ${CORRUPT_RECORD}.`,
  [Fault.StrayQuote]: 'has|have a quote that does not close at the end of its field; it is read as text.',
  [Fault.JoinedRows]:
    'opens|open a quote that joins the next lines into one row; if they are rows of their own, set the quote option to none.',
  [Fault.OnlySeparators]: 'holds|hold only separators, and is|are skipped.',
  [Fault.Comment]: 'looks|look like a comment, and is|are skipped; the comment option says what starts one.',
  [Fault.RepeatedHeader]: 'repeats|repeat the header, and is|are skipped.',
  [Fault.NotUtf8]:
    'is|are not UTF-8; the odd bytes are read as windows-1252, and the encoding option can say otherwise.',
};

const numberText = (count: number): string => count.toLocaleString('en-US');

/** `a, b and c`, or `a, b and 7 more` where `count` says that there are more. */
export function listed(items: readonly string[], count: number): string {
  const shown = items.slice(0, NAMED_LINES);
  if (count > shown.length) shown.push(`${numberText(count - shown.length)} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown[0]!;
}

export function lineList(lines: readonly number[], count: number): string {
  return `${count === 1 ? 'line' : 'lines'} ${listed([...new Set(lines)].map(String), count)}`;
}

/** Without a kind, the record is too long. */
export function refusal(kind: Fault | undefined, { label }: DataFile, line?: number): FiresteelError {
  const record = `The record at line ${line} of '${label}'`;
  const message =
    kind === Fault.TooDeep
      ? `${record} is nested deeper than the ${MAX_DEPTH} levels that Firesteel reads.`
      : kind === Fault.TooManyKeys
        ? `'${label}' has more than the ${numberText(MAX_FIELDS)} different fields that Firesteel reads; its keys may be data, which belongs in values.`
        : `${record} is longer than the ${MAX_RECORD_BYTES >> 20} MB that Firesteel reads as one row.`;
  return new FiresteelError('too-large', message);
}

interface Tally {
  readonly file: DataFile;
  readonly lines: number[];
  count: number;
  countElsewhere: number;
}

/** The faults of one scan. Lines are named in the first file that has a kind of fault. */
export class FaultLog {
  private readonly tallies = new Map<Fault, Tally>();

  /** `firstLine` is the number of the block's first line. Throws where a limit is passed. */
  add(file: DataFile, firstLine: number, faults: readonly FaultCount[]): void {
    for (const { kind, count, lines } of faults) {
      if (!WORDS[kind]) throw refusal(kind, file, firstLine + lines[0]!);
      const tally = this.tallies.get(kind) ?? { file, lines: [], count: 0, countElsewhere: 0 };
      this.tallies.set(kind, tally);
      if (tally.file !== file) {
        tally.countElsewhere += count;
        continue;
      }
      tally.count += count;
      tally.lines.push(...lines.slice(0, NAMED_LINES - tally.lines.length).map((line) => firstLine + line));
    }
  }

  /** `isWhole` tells whether every line has been seen. */
  notices(isWhole: boolean): Notice[] {
    const tallies = [...this.tallies].sort(([a], [b]) => a - b);
    return tallies.map(([kind, { file, lines, count, countElsewhere }]) => {
      const form = count + countElsewhere === 1 ? '$1' : '$2';
      const subject = `${isWhole ? '' : 'So far, '}${numberText(count)} ${count === 1 ? 'line' : 'lines'} of '${file.label}' (${lineList(lines, count)})`;
      const elsewhere = countElsewhere > 0 ? ` and ${numberText(countElsewhere)} in other files` : '';
      return {
        message: `${subject}${elsewhere} ${WORDS[kind]!.replace(/(\w+)\|(\w+)/g, form)}`,
        location: { path: file.path, lines },
      };
    });
  }
}
