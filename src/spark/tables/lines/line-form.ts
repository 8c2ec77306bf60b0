// Delimited text, access logs and plain text on the cluster. SQL reads the ordinary lines. One pass finds all others,
// our own reader reads those, and its rows are joined in. So the types too come from every line, by our own rules.
import { UTF_8 } from '../../../core/read/bytes/encoding';
import type { DatasetInfo } from '../../../core/read/dataset';
import { CORRUPT_RECORD } from '../../../core/read/names';
import type { Notice } from '../../../core/result';
import type { RunContext } from '../../../core/run-context';
import type { Schema } from '../../../core/schema/types';
import { decodeUtf8 } from '../../../core/values/utf8';
import { counted, countText } from '../../../core/view/numbers';
import { limit, type Relation } from '../../connect/plans';
import { fetchRows, fetchTable } from '../../rows';
import { type ClusterFiles, NoSparkForm, type SparkForm } from '../form';
import { firstFile } from '../listing';
import { type Head, HEAD_LINES, rowKeys } from '../sample';
import { dialectOf, spansLines } from './delimited-grammar';
import { Evidence, hasText, isSameLine } from './evidence';
import { LinePlan, literalLines } from './line-plan';
import { decodedLine, spanningLines, textLines } from './line-source';
import { MOST_ODD_LINES, type OddLine, type Outcomes, outcomes, rawOf, survey, totalOf } from './odd-lines';

/** Each pass but the last has taught us a wider type or another spelling. */
const MOST_PASSES = 8;
const QUOTED_LENGTH = 80;

/** Our reader's notices that name lines count those of the evidence, so these stand in for them. */
function noticesOf(label: string, { sample }: Evidence, { kept, skipped }: Outcomes): Notice[] {
  const corruptAt = sample.schema.findIndex(({ name }) => name === CORRUPT_RECORD);
  const unread = totalOf(kept.filter(({ row }) => corruptAt >= 0 && row[corruptAt] !== null));
  const left = totalOf(skipped.filter(({ raw }) => hasText(raw)));
  const messages = [
    unread > 0 && `${counted(unread, 'line')} of '${label}' could not be read whole; see the column ${CORRUPT_RECORD}.`,
    left > 0 && `${counted(left, 'line')} of '${label}' held a comment or no values, and gave no row.`,
  ];
  const unplaced = sample.info.notices.filter(({ location }) => !location);
  return [...messages.flatMap((message) => (message ? { message } : [])), ...unplaced];
}

class LineReading {
  private readonly partitions: Schema;
  private lines: Relation;
  private isSpanning = false;

  constructor(
    private readonly files: ClusterFiles,
    private readonly known: DatasetInfo | undefined,
  ) {
    const { listing } = files;
    this.partitions = listing.partitions.map((own) => known?.schema.find(({ name }) => name === own.name) ?? own);
    this.lines = textLines(listing, this.partitions);
  }

  async form(head: readonly Uint8Array[], context: RunContext): Promise<SparkForm> {
    const { session, source } = this.files;
    let evidence = await this.evidenceOf(head);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const { title, header, options } = evidence;
      const prelude = header ? [...title, header] : title;
      const plan = this.planOf(evidence);
      const { odd: allOdd, plainCount } = await survey(session, plan.oddOnes(this.lines, prelude), context);
      const above = allOdd.filter(({ raw }) => prelude.some((line) => isSameLine(line, raw)));
      const odd = allOdd.filter((line) => !above.includes(line));

      if (evidence.isDelimited && !this.isSpanning && allOdd.some(({ raw }) => spansLines(raw, dialectOf(options)))) {
        evidence = await this.readAcrossLines(evidence);
        continue;
      }
      this.checkSpanning(odd.map(rawOf));
      const whole = await evidence.with(odd.map(rawOf));
      if (!this.planOf(whole).isLike(plan)) {
        evidence = whole;
        continue;
      }
      if (allOdd.length > MOST_ODD_LINES) throw this.tooManyOddLines(odd);
      this.checkPrelude(evidence, above);
      const read = await outcomes(evidence, odd, whole);
      if (!read) throw this.noForm('it has quotes that are never closed');

      const { schema } = whole.sample;
      const all = { ...read, skipped: [...above, ...read.skipped] };
      await this.checkPlan(plan.table(literalLines(whole.lines), schema, all, []), whole);
      const info = {
        schema: [...schema, ...this.partitions],
        options: whole.options,
        rowCount: plainCount + totalOf(read.kept),
        notices: noticesOf(source.label, whole, read),
      };
      return { relation: plan.table(this.lines, schema, all, this.partitions), info };
    }
    throw this.noForm('its types keep changing');
  }

  private evidenceOf(head: readonly Uint8Array[]): Promise<Evidence> {
    const { inputFormat, encoding } = this.known?.options ?? {};
    return Evidence.of(this.files, head, {
      ...this.files.source.options,
      ...(this.known && { inputFormat, encoding }),
    });
  }

  private planOf(evidence: Evidence): LinePlan {
    const { encoding = UTF_8 } = evidence.options;
    const decoded = decodedLine(encoding);
    if (!decoded) throw this.noForm(`it is in ${encoding}`);
    return new LinePlan(decoded, evidence.grammar());
  }

  private async readAcrossLines({ options, columns }: Evidence): Promise<Evidence> {
    const { session, listing } = this.files;
    const dialect = dialectOf(options);
    if (options.skipLines || dialect.escape !== dialect.quote || dialect.trim || options.encoding !== UTF_8) {
      throw this.noForm('it has quotes that span lines, together with a title, padding, backslashes or a code page');
    }
    const first = limit(spanningLines(firstFile(listing), [], dialect, columns.length), HEAD_LINES);
    const head = (await fetchRows(session, first)).map(([raw]) => raw as Uint8Array);
    this.lines = spanningLines(listing, this.partitions, dialect, columns.length);
    this.isSpanning = true;
    this.checkSpanning(head);
    return this.evidenceOf(head);
  }

  private checkSpanning(lines: readonly Uint8Array[]): void {
    if (this.isSpanning && lines.some(({ length }) => length === 0)) {
      throw this.noForm('it has quotes that span lines, and rows with too few or too many fields');
    }
  }

  /** Spark's lines have no numbers, so a title or a header is known by its text: each file must have it, and no row. */
  private checkPrelude({ title, header, columns }: Evidence, found: readonly OddLine[]): void {
    const prelude = header ? [...title, header] : title;
    for (const { raw, count } of found) {
      const expected = this.files.listing.files.length * prelude.filter((line) => isSameLine(line, raw)).length;
      const mayRepeat = header && isSameLine(header, raw) && columns.length > 1;
      if (count < expected) throw this.noForm('its files do not all start with the same header');
      if (count > expected && !mayRepeat) throw this.noForm('a row has the same text as a line above the first row');
    }
  }

  /** Holds the plan to our reader on every line that we have seen. */
  private async checkPlan(rows: Relation, { sample }: Evidence): Promise<void> {
    const theirs = await fetchTable(this.files.session, rows);
    if (rowKeys(theirs).sort().join('\n') !== rowKeys(sample).sort().join('\n')) {
      throw this.noForm('its values are spelled in a way that has no form in Spark SQL');
    }
  }

  private tooManyOddLines(odd: readonly OddLine[]): NoSparkForm {
    const example = JSON.stringify(decodeUtf8(odd[odd.length >> 1]!.raw).slice(0, QUOTED_LENGTH));
    return this.noForm(`over ${countText(MOST_ODD_LINES)} of its lines have no form in Spark SQL, such as ${example}`);
  }

  private noForm(reason: string): NoSparkForm {
    return new NoSparkForm(this.files.source.label, reason);
  }
}

export function lineForm(
  files: ClusterFiles,
  head: Head,
  known: DatasetInfo | undefined,
  context: RunContext,
): Promise<SparkForm> {
  return new LineReading(files, known).form(head.lines, context);
}
