// Our JSON reader infers what Spark's does, but finds the layout by itself. Spark must be told it.
import { UTF_8 } from '../../core/read/bytes/encoding';
import type { DatasetInfo } from '../../core/read/dataset';
import { CORRUPT_RECORD } from '../../core/read/names';
import type { RunContext } from '../../core/run-context';
import { backticked } from '../../core/schema/type-names';
import { containsType, type DataType, type Schema, structOf } from '../../core/schema/types';
import { decodeUtf8 } from '../../core/values/utf8';
import { counted } from '../../core/view/numbers';
import { parseJson, read, type Relation, select, where } from '../connect/plans';
import { countOf, fetchRows, schemaFrom } from '../rows';
import { type ClusterFiles, NoSparkForm, type SparkForm } from './form';
import type { Head, Sample } from './sample';

type Layout = 'lines' | 'array' | 'indented';

export function jsonLayout({ lines, start }: Head): Layout {
  const texts = (lines.length > 0 ? lines : [start])
    .map((line) => decodeUtf8(line).trim())
    .filter((text) => text !== '');
  const [first = ''] = texts;
  if (first.startsWith('[')) return texts.length > 1 && first.endsWith(']') ? 'lines' : 'array';
  // A line that opens no object is part of one, where most lines are like that.
  const whole = texts.filter((text) => text.startsWith('{') && text.endsWith('}'));
  return first.startsWith('{') && !first.endsWith('}') && whole.length * 2 < texts.length ? 'indented' : 'lines';
}

/** Spark reads only the first of several indented objects, so the text is cut at each brace that starts a line. */
async function indentedObjects({ session, source, listing }: ClusterFiles, context: RunContext): Promise<Relation> {
  const pieces = where(read('text', listing.paths, { ...listing.options, lineSep: '\n}' }), "value RLIKE r'\\S'");
  const joined = await countOf(session, where(pieces, "value RLIKE r'\\S\\s*\\n\\{'"), context);
  if (joined > 0 || listing.partitions.length > 0) {
    throw new NoSparkForm(source.label, 'its objects span lines, in a layout that Spark cannot split');
  }
  return parseJson(select(pieces, ["value || '}' AS value"]));
}

/** Spark refuses a query that reads only the unreadable lines, so a condition that always holds reads one more column. */
function alwaysQueryable(relation: Relation, schema: Schema): Relation {
  const other = schema.find(({ name }) => name !== CORRUPT_RECORD);
  return other ? where(relation, `length(to_json(struct(${backticked(other.name)}))) > 0`) : relation;
}

/** Whether our reader has numbered keys that differ only in letter case. */
function hasNumberedKeys(type: DataType): boolean {
  const stems = new Set(
    type.kind === 'struct' ? type.fields.flatMap(({ name }) => /^(.*\D)\d+$/.exec(name)?.[1] ?? []) : [],
  );
  return new Set([...stems].map((stem) => stem.toLowerCase())).size < stems.size;
}

/** Why Spark's reader would give another table than ours has, of the whole input or of its first lines. */
export function jsonObstacle(head: Head, ours: DatasetInfo, sample: Sample | undefined): string | undefined {
  const { encoding = UTF_8, skipLines } = ours.options;
  if (encoding !== UTF_8) return `it is JSON in ${encoding}`;
  if (skipLines) return 'it is JSON below lines that are skipped';
  if (containsType(structOf(ours.schema), hasNumberedKeys)) return 'it has keys that differ only in letter case';
  const texts = head.lines.map((line) => decodeUtf8(line).trim()).filter((text) => text !== '');
  const isOneALine = !sample || sample.info.rowCount === texts.length || texts.some((text) => text.startsWith('['));
  return isOneALine ? undefined : 'its objects are not one to a line';
}

export async function jsonForm(
  files: ClusterFiles,
  head: Head,
  known: DatasetInfo | undefined,
  context: RunContext,
): Promise<SparkForm> {
  const { session, source, listing } = files;
  const layout = jsonLayout(head);
  const options = { ...listing.options, multiLine: String(layout === 'array') };
  const inferred = layout === 'indented' ? await indentedObjects(files, context) : read('json', listing.paths, options);
  const schema = (layout !== 'indented' && known?.schema) || (await schemaFrom(session, inferred, context));
  const hasCorrupt = schema.some(({ name }) => name === CORRUPT_RECORD);
  if (hasCorrupt && layout !== 'lines')
    throw new NoSparkForm(source.label, 'its records span lines, and one is damaged');

  const typed = layout === 'indented' ? inferred : read('json', listing.paths, options, schema);
  const relation = hasCorrupt ? alwaysQueryable(typed, schema) : typed;
  const counts = select(relation, ['count(*)', hasCorrupt ? `count(${CORRUPT_RECORD})` : '0']);
  const [rowCount, corruptCount] = (await fetchRows(session, counts, context))[0]!.map(Number) as [number, number];
  const message = `${counted(corruptCount, 'line')} of '${source.label}' could not be read; see the column ${CORRUPT_RECORD}.`;
  const notices = corruptCount > 0 ? [{ message }] : [];
  return { relation, info: { schema, rowCount, options: { inputFormat: 'json', encoding: UTF_8 }, notices } };
}
