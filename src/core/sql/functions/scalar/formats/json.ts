import { queryError, unsupported } from '../../../../errors';
import { sqlName } from '../../../../schema/type-names';
import {
  arrayOf,
  containsType,
  type DataType,
  field,
  INTEGER,
  isNested,
  isNumeric,
  STRING,
  structOf,
} from '../../../../schema/types';
import { jsonString, jsonText, type JsonStyle } from '../../../../values/json-text';
import { scientificDecimalText } from '../../../../values/number-text';
import { castText } from '../../../../values/text';
import type { Row, Value } from '../../../../values/value';
import { callText, eagerCall, strictCall } from '../../../expressions/build';
import type { Expression } from '../../../expressions/expression';
import { requireType, typeMismatch, wrongArgument } from '../../../types/coerce';
import type { GeneratorFunction, ScalarFunction } from '../../definition';
import { type Bind, constantArgument, declarer, EXACT_NULLABLE, strict } from '../declare';
import { jsonReader } from './from-json';
import { compactJson, isJsonArray, JsonObject, parseJson } from './json-document';
import { jsonAtPath } from './json-path';
import { inferJsonType } from './json-schema';
import { formatOptions, nameWithOptions, PARSING_OPTIONS, schemaArgument, timeFieldText } from './options';

const fn = declarer('json');

const fromJson: Bind = (site, json, schema, given?: Expression) => {
  const { name } = site;
  const type = schemaArgument(site, schema);
  const options = formatOptions(name, given, PARSING_OPTIONS);
  if (!isNested(type)) throw typeMismatch(`The schema of ${name} must be a struct, an array or a map.`);
  if (containsType(type, (part) => part.kind === 'map' && part.key.kind !== 'string'))
    throw typeMismatch('The keys of a map in JSON are texts.');
  const args = [requireType(json, STRING, name)];
  const text = type.kind === 'map' ? 'entries' : callText(name, args);
  return strictCall(
    { name: nameWithOptions(name, options), args, type, text, nullable: true },
    jsonReader(type, options),
  );
};

/** Spark writes a map's key in its internal form, in which a date is a count of days. */
function internalText(value: Value, type: DataType): string {
  if (value === null) return 'null';
  if (type.kind === 'struct' || type.kind === 'array') {
    const typeAt = (at: number): DataType => (type.kind === 'array' ? type.element : type.fields[at]!.type);
    return `[${(value as Row).map((part, at) => internalText(part, typeAt(at))).join(',')}]`;
  }
  if (typeof value === 'object') throw unsupported(`to_json of a map whose keys are ${sqlName(type)}`);
  return isNumeric(type) ? castText(value, type) : String(value);
}

const toJson: Bind = ({ name }, value, given?: Expression) => {
  const { type } = value;
  const options = formatOptions(name, given, ['ignorenullfields']);
  if (!isNested(type) && type.kind !== 'void') throw wrongArgument(value, 'a struct, an array or a map', name);
  const style: JsonStyle = {
    keepsNulls: options.get('ignorenullfields')?.toLowerCase() === 'false',
    keyText: internalText,
    atomText(atom, atomType) {
      if (atomType.kind === 'decimal') return scientificDecimalText(atom as bigint, atomType.scale);
      const time = timeFieldText(atom, atomType, options);
      return time && jsonString(time);
    },
  };
  const spec = {
    name: nameWithOptions(name, options),
    args: [value],
    type: STRING,
    text: callText(name, [value]),
    nullable: true,
  };
  return strictCall(spec, (nested: Value) => jsonText(nested, type, style));
};

/** `schema_of_json` and `schema_of_csv` take a constant text. */
export function schemaOfSample(
  known: readonly string[],
  infer: (sample: string, options: ReadonlyMap<string, string>) => DataType,
): Bind {
  return ({ name }, sample, given?: Expression) => {
    const options = formatOptions(name, given, known);
    if (typeof constantArgument(sample, name) !== 'string')
      throw wrongArgument(sample, 'a text that is not null', name);
    const spec = {
      name: nameWithOptions(name, options),
      args: [sample],
      type: STRING,
      text: callText(name, [sample]),
      nullable: false,
    };
    return strictCall(spec, (text: string) => sqlName(infer(text, options)));
  };
}

function sampleType(sample: string): DataType {
  const root = sample.trim() === '' ? null : parseJson(sample, 'typed');
  if (root === undefined) throw queryError('MALFORMED_RECORD_IN_PARSING', `'${sample}' is not JSON.`);
  return inferJsonType(root);
}

function arrayLength(text: string): number | null {
  const root = parseJson(text, 'paths');
  return isJsonArray(root) ? root.length : null;
}

function objectKeys(text: string): Row | null {
  const root = parseJson(text, 'paths');
  return root instanceof JsonObject ? root.members.map(([name]) => name) : null;
}

function tupleOf([text, ...names]: Row): Row {
  const root = text === null ? undefined : parseJson(text as string, 'paths');
  const members = root instanceof JsonObject ? root.members : [];
  return names.map((wanted) => {
    const node = members.findLast(([name, value]) => name === wanted && value !== null)?.[1] ?? null;
    return node === null || typeof node === 'string' ? node : compactJson(node);
  });
}

export const JSON_TUPLE: GeneratorFunction = {
  kind: 'generator',
  category: 'generator',
  name: 'json_tuple',
  parameters: 'json, name[, ...]',
  arity: [2, Infinity],
  description: 'One row with the named members of a JSON object, as texts.',
  example: [`SELECT c1 FROM json_tuple('{"a": 1, "b": [2]}', 'a', 'b')`, '[2]'],
  bind(args, { name }) {
    const other = args.find(({ type }) => type.kind !== 'string');
    if (other) throw wrongArgument(other, 'texts', name);
    const type = arrayOf(structOf(args.slice(1).map((_, at) => field(`c${at}`, STRING))), false);
    return eagerCall({ name, args, type, nullable: false }, (values) => [tupleOf(values)]);
  },
};

export const JSON_FUNCTIONS: readonly ScalarFunction[] = [
  fn(
    'get_json_object(json, path)',
    'What a path such as `$.a[0].b` leads to in a JSON text, as text.',
    [`get_json_object('{"a": [{"b": 7}]}', '$.a[0].b')`, '7'],
    strict([STRING], STRING, jsonAtPath, EXACT_NULLABLE),
  ),
  fn(
    'from_json(json, schema[, options])',
    'A JSON text as a struct, an array or a map; what does not fit is null.',
    [`from_json('{"id": 7, "tags": ["a"]}', 'id INT, tags ARRAY<STRING>')`, '{7, [a]}'],
    fromJson,
  ),
  fn(
    'to_json(value[, options])',
    'A struct, an array or a map as JSON text.',
    ["to_json(named_struct('id', 7))", '{"id":7}'],
    toJson,
  ),
  fn(
    'schema_of_json(json[, options])',
    'The type of a constant JSON text.',
    [`schema_of_json('{"id": 7}')`, 'STRUCT<id: BIGINT>'],
    schemaOfSample([], sampleType),
  ),
  fn(
    'json_array_length(json)',
    'The number of elements, if the text is a JSON array.',
    ["json_array_length('[1, [2, 3]]')", '2'],
    strict([STRING], INTEGER, arrayLength, EXACT_NULLABLE),
  ),
  fn(
    'json_object_keys(json)',
    'The names of the members, if the text is a JSON object.',
    [`json_object_keys('{"b": 1, "a": 2}')`, '[b, a]'],
    strict([STRING], arrayOf(STRING), objectKeys, EXACT_NULLABLE),
  ),
];
