import { queryError, type Span, unsupported } from '../../errors';
import { INPUT_FORMATS, type ReadOptions, type Source } from '../../read/dataset';
import { SPARK_ONLY_FORMATS } from '../syntax/keywords';

type OptionReader = (value: string) => ReadOptions | undefined;

const flag =
  (read: (isOn: boolean) => ReadOptions): OptionReader =>
  (value) =>
    /^(true|false)$/i.test(value) ? read(value.toLowerCase() === 'true') : undefined;

const delimiter: OptionReader = (value) => ({ delimiter: value.replaceAll('\\t', '\t') });
const encoding: OptionReader = (value) => ({ encoding: value });
/** For what the readers detect, or always do. */
const needless = flag(() => ({}));

const OPTION_READERS = new Map<string, OptionReader>([
  ['path', () => ({})],
  ['sep', delimiter],
  ['delimiter', delimiter],
  ['encoding', encoding],
  ['charset', encoding],
  ['header', flag((header) => ({ header }))],
  ['inferschema', flag((inferSchema) => ({ inferSchema }))],
  ['quote', (quote) => ({ quote: quote === '\0' ? '' : quote })],
  ['escape', (escape) => (escape === '"' || escape === '\\' ? { escape } : undefined)],
  ['comment', (comment) => ({ comment })],
  ['multiline', needless],
  ['mergeschema', needless],
  ['mode', (mode) => (mode.toLowerCase() === 'permissive' ? {} : undefined)],
]);

/** The source that ``format.`path` `` or `USING format OPTIONS (…)` names. Option names are in lower case. */
export function fileSource(
  { format, path, span }: { format: string; path: string | undefined; span: Span },
  given: ReadonlyMap<string, string> = new Map(),
): Source {
  const name = format.toLowerCase().replace(/^(org\.apache\.spark\.sql|com\.databricks\.spark)\./, '');
  const inputFormat = INPUT_FORMATS.find((known) => known === name);
  if (SPARK_ONLY_FORMATS.includes(name)) throw unsupported(`The format ${format}`, span);
  if (!inputFormat) {
    throw queryError('DATA_SOURCE_NOT_FOUND', `There is no format ${format}; use ${INPUT_FORMATS.join(', ')}.`, span);
  }
  if (path === undefined) throw queryError('UNABLE_TO_INFER_SCHEMA', "Name the file, as in OPTIONS (path '…').", span);
  let options: ReadOptions = { inputFormat };
  for (const [key, value] of given) {
    const read = OPTION_READERS.get(key)?.(value);
    // An option that we passed over could change the rows.
    if (!read) throw unsupported(`The read option ${key} '${value}'`, span);
    options = { ...options, ...read };
  }
  return { paths: [path], label: path, options };
}
