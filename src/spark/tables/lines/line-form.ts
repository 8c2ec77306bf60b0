// Delimited text, access logs and plain text on the cluster. SQL reads the ordinary lines. One pass finds all others,
// our own reader reads those, and its rows are joined in. So the types too come from every line, by our own rules.
import { batchOf } from '../../../core/columns/table';
import type { DatasetInfo } from '../../../core/read/dataset';
import type { Notice } from '../../../core/result';
import type { RunContext } from '../../../core/run-context';
import { backticked, sqlName } from '../../../core/schema/type-names';
import { BINARY, field, type Schema } from '../../../core/schema/types';
import { decodeUtf8 } from '../../../core/values/utf8';
import type { Row } from '../../../core/values/value';
import { counted, countText } from '../../../core/view/numbers';
import { encodeBatch } from '../../arrow/encode';
import { broadcast, leftJoin, limit, literalRows, type Relation, select, where } from '../../connect/plans';
import { fetchRows, fetchTable } from '../../rows';
import { type ClusterFiles, CORRUPT, NoSparkForm, type SparkForm } from '../form';
import { firstFile } from '../listing';
import { type Head, HEAD_LINES, readSample, rowKeys, type Sample } from '../sample';
import { delimitedGrammar, preludeOf, spansLines } from './delimited-grammar';
import { type Grammar, TEXT_GRAMMAR } from './grammar';
import { decodedLine, partitionColumn, spanningLines, textLines } from './line-source';
import { logGrammar } from './log-grammar';
import { MOST_ODD_LINES, type OddLine, type Outcomes, outcomes, survey } from './odd-lines';

/** Each pass but the last has widened some column's type. */
const MOST_PASSES = 8;
const QUOTED_LENGTH = 80;

const binary = (bytes: Uint8Array): string => `X'${Buffer.from(bytes).toString('hex')}'`;
const total = (lines: readonly OddLine[]): number => lines.reduce((sum, { count }) => sum + count, 0);
const isDelimited = ({ options }: DatasetInfo): boolean => ['csv', 'tsv'].includes(options.inputFormat);
const dataColumns = (schema: Schema): Schema => schema.filter(({ name }) => name !== CORRUPT);

function rowsRelation(schema: Schema, rows: readonly Row[]): Relation {
  return literalRows(schema, rows.length > 0 ? encodeBatch(batchOf(schema, rows), schema, 0, rows.length) : undefined);
}

function grammarOf(sample: Sample, lines: readonly Uint8Array[]): Grammar {
  if (isDelimited(sample.info)) return delimitedGrammar(sample, lines);
  return sample.info.options.inputFormat === 'log' ? logGrammar(sample.schema) : TEXT_GRAMMAR;
}

/** Adds `line` and `cells`. */
function split(lines: Relation, line: string, { cells }: Grammar): Relation {
  return select(select(lines, ['*', `${line} AS line`]), ['*', `${cells} AS cells`]);
}

/** `others` are SQL for more columns. */
function tableOf(
  lines: Relation,
  line: string,
  grammar: Grammar,
  schema: Schema,
  odd: Outcomes,
  others: string[],
): Relation {
  const skipped = odd.skipped.map(({ raw }) => binary(raw));
  let rows = skipped.length > 0 ? where(lines, `raw NOT IN (${skipped.join(', ')})`) : lines;
  if (odd.kept.length > 0) {
    const oddSchema = [field('odd_raw', BINARY), ...schema.map(({ type }, at) => field(`odd_${at}`, type))];
    const oddRows = odd.kept.map(({ raw, row }) => [raw, ...row]);
    rows = leftJoin(rows, broadcast(rowsRelation(oddSchema, oddRows)), 'raw = odd_raw');
  }
  const columns = schema.map(({ name, type }, at) => {
    const plain = grammar.values.get(name) ?? `CAST(NULL AS ${sqlName(type)})`;
    // Like every column that is read from a file, it may be null.
    return `if(${odd.kept.length > 0 ? `odd_raw IS NOT NULL, odd_${at}` : 'false, NULL'}, ${plain}) AS ${backticked(name)}`;
  });
  return select(split(rows, line, grammar), [...columns, ...others]);
}

function noticesOf(
  label: string,
  { schema }: Sample,
  { kept, skipped }: Outcomes,
  prelude: readonly Uint8Array[],
): Notice[] {
  const corruptAt = schema.findIndex(({ name }) => name === CORRUPT);
  const unread = total(kept.filter(({ row }) => corruptAt >= 0 && row[corruptAt] !== null));
  const isExpected = ({ raw }: OddLine): boolean =>
    decodeUtf8(raw).trim() === '' || prelude.some((line) => Buffer.compare(line, raw) === 0);
  const left = total(skipped.filter((line) => !isExpected(line)));
  return [
    unread > 0 && `${counted(unread, 'line')} of '${label}' could not be read whole; see the column ${CORRUPT}.`,
    left > 0 && `${counted(left, 'line')} of '${label}' held a comment or no values, and gave no row.`,
  ].flatMap((message) => (message ? { message } : []));
}

class LineReading {
  private readonly partitions: Schema;
  private lines: Relation;
  private isSpanning = false;

  constructor(
    private readonly files: ClusterFiles,
    private head: readonly Uint8Array[],
    private readonly known: DatasetInfo | undefined,
  ) {
    const { listing } = files;
    this.partitions = listing.partitions.map((own) => known?.schema.find(({ name }) => name === own.name) ?? own);
    this.lines = textLines(listing, this.partitions);
  }

  async form(context: RunContext): Promise<SparkForm> {
    // Lines that have changed a type stay in evidence, although they are plain afterwards.
    let evidence = this.head;
    let sample = await this.read(evidence);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const { info } = sample;
      const line = decodedLine(info.options.encoding);
      if (!line) throw this.noForm(`it is in ${info.options.encoding}`);
      const grammar = grammarOf(sample, evidence);
      const prelude = isDelimited(info) ? preludeOf(this.head, info.options) : [];
      // A byte that is not of the encoding reads as U+FFFD.
      const conditions = [grammar.isPlain, "line NOT RLIKE '\uFFFD'", ...prelude.map((raw) => `raw != ${binary(raw)}`)];
      const found = await survey(this.files, split(this.lines, line, grammar), conditions.join(' AND '), context);
      const odd = found.odd.map(({ raw }) => raw);

      if (isDelimited(info) && !this.isSpanning && odd.some((raw) => spansLines(raw, info.options))) {
        await this.readAcrossLines(sample);
        sample = await this.read((evidence = this.head));
        continue;
      }
      const whole = await this.read([...evidence, ...odd]);
      const described = ({ info }: Sample): string => JSON.stringify([dataColumns(info.schema), info.options]);
      if (described(whole) !== described(sample)) {
        [evidence, sample] = [[...evidence, ...odd], whole];
        continue;
      }
      this.checkOddLines(found.odd, prelude);
      const read = await outcomes(this.files, evidence, found.odd, whole);
      if (!read) throw this.noForm('it has quotes that are never closed');
      const tableFrom = (lines: Relation, others: string[]): Relation =>
        tableOf(lines, line, grammar, whole.schema, read, others);
      await this.check([...evidence, ...odd], (lines) => tableFrom(lines, []), whole);
      const partitions = this.partitions.map(({ name }, at) => `${partitionColumn(at)} AS ${backticked(name)}`);
      return {
        relation: tableFrom(this.lines, partitions),
        info: {
          schema: [...whole.schema, ...this.partitions],
          options: info.options,
          rowCount: found.plainCount + total(read.kept),
          notices: noticesOf(this.files.source.label, whole, read, prelude),
        },
      };
    }
    throw this.noForm('its types keep changing');
  }

  private read(lines: readonly Uint8Array[]): Promise<Sample> {
    return readSample(this.files, lines, this.known?.options ?? this.files.source.options);
  }

  private noForm(reason: string): NoSparkForm {
    return new NoSparkForm(this.files.source.label, reason);
  }

  private async readAcrossLines({ info: { options, schema } }: Sample): Promise<void> {
    const { session, listing } = this.files;
    if (options.skipLines || options.escape === '\\' || (options.encoding ?? 'utf-8') !== 'utf-8') {
      throw this.noForm('it has line breaks in quotes, together with a title, backslash escapes or a code page');
    }
    const width = dataColumns(schema).length;
    const first = limit(spanningLines(firstFile(listing), [], options, width), HEAD_LINES);
    this.head = (await fetchRows(session, first)).map(([raw]) => raw as Uint8Array);
    this.lines = spanningLines(listing, this.partitions, options, width);
    this.isSpanning = true;
    if (this.head.some(({ length }) => length === 0)) throw this.raggedError();
  }

  private raggedError(): NoSparkForm {
    return this.noForm('it has quotes that span lines, and rows with too few or too many fields');
  }

  private checkOddLines(odd: readonly OddLine[], prelude: readonly Uint8Array[]): void {
    if (odd.length > MOST_ODD_LINES) {
      const example = JSON.stringify(decodeUtf8(odd[odd.length >> 1]!.raw).slice(0, QUOTED_LENGTH));
      throw this.noForm(`over ${countText(MOST_ODD_LINES)} of its lines have no form in Spark SQL, such as ${example}`);
    }
    if (this.isSpanning && odd.some(({ raw }) => raw.length === 0)) throw this.raggedError();
    // Spark's lines have no numbers, so a header is known by its text.
    const countOf = (line: Uint8Array): number => total(odd.filter(({ raw }) => Buffer.compare(raw, line) === 0));
    if (prelude.some((line) => countOf(line) < this.files.listing.files.length)) {
      throw this.noForm('its files do not all start with the same header');
    }
  }

  /** Holds the plan to our reader on every line that we have seen. */
  private async check(
    lines: readonly Uint8Array[],
    tableFrom: (lines: Relation) => Relation,
    ours: Sample,
  ): Promise<void> {
    const raws = lines.map((raw) => [raw]);
    const theirs = await fetchTable(this.files.session, tableFrom(rowsRelation([field('raw', BINARY)], raws)));
    if (rowKeys(theirs).sort().join('\n') !== rowKeys(ours).sort().join('\n')) {
      throw this.noForm('its values are spelled in a way that has no form in Spark SQL');
    }
  }
}

export function lineForm(
  files: ClusterFiles,
  head: Head,
  known: DatasetInfo | undefined,
  context: RunContext,
): Promise<SparkForm> {
  return new LineReading(files, head.lines, known).form(context);
}
