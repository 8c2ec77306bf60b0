// Relations with a row for each line: `raw` holds its bytes, and the columns of `key=value` folders follow.
import { UTF_8, WESTERN, westernCharacter } from '../../../core/read/bytes/encoding';
import type { Dialect } from '../../../core/read/table/dialect';
import { backticked, quoteText } from '../../../core/schema/type-names';
import { field, type Schema, STRING } from '../../../core/schema/types';
import { read, type Relation, select } from '../../connect/plans';
import type { Place } from '../listing';
import { literalPattern } from './grammar';

export const partitionColumn = (at: number): string => `partition_${at}`;

function withPartitions(input: Relation, raw: string, partitions: Schema): Relation {
  const others = partitions.map(({ name }, at) => `${backticked(name)} AS ${partitionColumn(at)}`);
  return select(input, [`CAST(${raw} AS BINARY) AS raw`, ...others]);
}

export function textLines({ paths, options }: Place, partitions: Schema): Relation {
  return withPartitions(read('text', paths, options, [field('value', STRING), ...partitions]), 'value', partitions);
}

/**
 * For delimited text with line breaks in quotes: Spark's own reader finds the records, and each is written out again
 * as one "line". A record with another number of fields becomes the empty one, which no other can be.
 */
export function spanningLines(place: Place, partitions: Schema, dialect: Dialect, width: number): Relation {
  const { delimiter, quote } = dialect;
  const names = Array.from({ length: width }, (_, at) => `cell_${at}`);
  const options = {
    ...place.options,
    multiLine: 'true',
    sep: delimiter,
    quote,
    escape: quote,
    // Spark would otherwise take "" for null.
    nullValue: '\u0001',
    columnNameOfCorruptRecord: 'misfit',
  };
  const schema = [...[...names, 'misfit'].map((name) => field(name, STRING)), ...partitions];
  const needsQuotes = quoteText(`^$|^ | $|[\\r\\n]|${literalPattern(quote)}|${literalPattern(delimiter)}`);
  const [mark, doubled] = [quoteText(quote), quoteText(quote + quote)];
  const written = `cell -> CASE WHEN cell IS NULL THEN '' WHEN cell RLIKE ${needsQuotes}
    THEN ${mark} || replace(cell, ${mark}, ${doubled}) || ${mark} ELSE cell END`;
  const line = `if(misfit IS NULL, array_join(transform(array(${names.join(', ')}), ${written}), ${quoteText(delimiter)}), '')`;
  return withPartitions(read('csv', place.paths, options, schema), line, partitions);
}

/** SQL for the text of `raw`. Undefined for an encoding in which a character may take several bytes, other than UTF-8. */
export function decodedLine(encoding: string): string | undefined {
  if (encoding === UTF_8) return 'CAST(raw AS STRING)';
  if (!/^(?:windows-|iso-8859-|koi8-|ibm866|macintosh|x-mac-)/.test(encoding)) return undefined;
  // Spark 4 knows no code page but Latin-1, so the upper half is mapped from there.
  const upper = Array.from({ length: 128 }, (_, at) => 128 + at);
  const from = String.fromCharCode(...upper);
  const to =
    encoding === WESTERN
      ? upper.map(westernCharacter).join('')
      : new TextDecoder(encoding).decode(Uint8Array.from(upper));
  return `translate(decode(raw, 'ISO-8859-1'), ${quoteText(from)}, ${quoteText(to)})`;
}
