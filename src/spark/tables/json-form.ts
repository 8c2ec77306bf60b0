// Our JSON reader infers what Spark's does, but finds the layout by itself. Spark must be told it.
import type { DatasetInfo } from '../../core/read/dataset';
import type { RunContext } from '../../core/run-context';
import { backticked } from '../../core/schema/type-names';
import type { Schema } from '../../core/schema/types';
import { decodeUtf8 } from '../../core/values/utf8';
import { counted } from '../../core/view/numbers';
import { parseJson, read, type Relation, select, where } from '../connect/plans';
import { countOf, fetchRows, schemaFrom } from '../rows';
import { type ClusterFiles, CORRUPT, NoSparkForm, type SparkForm } from './form';
import type { Head } from './sample';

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
  const other = schema.find(({ name }) => name !== CORRUPT);
  return other ? where(relation, `length(to_json(struct(${backticked(other.name)}))) > 0`) : relation;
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
  const hasCorrupt = schema.some(({ name }) => name === CORRUPT);
  if (hasCorrupt && layout !== 'lines')
    throw new NoSparkForm(source.label, 'its records span lines, and one is damaged');

  const typed = layout === 'indented' ? inferred : read('json', listing.paths, options, schema);
  const relation = hasCorrupt ? alwaysQueryable(typed, schema) : typed;
  const counts = select(relation, ['count(*)', hasCorrupt ? `count(${CORRUPT})` : '0']);
  const [rowCount, corruptCount] = (await fetchRows(session, counts, context))[0]!.map(Number) as [number, number];
  const message = `${counted(corruptCount, 'line')} of '${source.label}' could not be read; see the column ${CORRUPT}.`;
  const notices = corruptCount > 0 ? [{ message }] : [];
  return { relation, info: { schema, rowCount, options: { inputFormat: 'json', encoding: 'utf-8' }, notices } };
}
