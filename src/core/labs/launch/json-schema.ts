/** The part of JSON Schema that describes a launch configuration. */
export interface JsonSchema {
  readonly type?: JsonType | readonly JsonType[];
  readonly description?: string;
  readonly enum?: readonly string[];
  readonly enumDescriptions?: readonly string[];
  readonly default?: unknown;
  readonly minimum?: number;
  readonly minLength?: number;
  readonly items?: JsonSchema;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | false;
  readonly required?: readonly string[];
}

const TYPE_WORDS = {
  string: 'a text in quotes',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};
type JsonType = keyof typeof TYPE_WORDS;

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : Number.isInteger(value) ? 'integer' : typeof value;
}

function memberProblems(value: Record<string, unknown>, schema: JsonSchema, path: string): (string | undefined)[] {
  const { properties = {}, additionalProperties = {}, required = [] } = schema;
  return [
    ...required.map((key) => (key in value ? undefined : `no "${key}" in "${path}"`)),
    ...Object.entries(value).map(([key, item]) => {
      const member = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      if (member) return item === undefined ? undefined : valueProblem(item, member, `${path}.${key}`);
      return `"${key}" in "${path}", which takes only ${Object.keys(properties).join(', ')}`;
    }),
  ];
}

/** The first thing wrong with a value, as a noun phrase. `path` is what the value is called. */
export function valueProblem(value: unknown, schema: JsonSchema, path: string): string | undefined {
  const needs = (wanted: string): string => `${JSON.stringify(value)} for "${path}", which must be ${wanted}`;
  const type = typeOf(value);
  const types = [schema.type ?? []].flat();
  if (schema.enum && !schema.enum.includes(value as string)) {
    return needs(`one of ${schema.enum.map((name) => `"${name}"`).join(', ')}`);
  }
  if (types.length > 0 && !types.includes(type as JsonType)) {
    return needs(types.map((name) => TYPE_WORDS[name]).join(' or '));
  }
  if (typeof value === 'number' && value < (schema.minimum ?? value)) return needs(`at least ${schema.minimum}`);
  if (value === '' && schema.minLength) return `an empty "${path}"`;
  if (Array.isArray(value)) {
    return value.map((item, at) => valueProblem(item, schema.items ?? {}, `${path}[${at}]`)).find(Boolean);
  }
  return type === 'object' ? memberProblems(value as Record<string, unknown>, schema, path).find(Boolean) : undefined;
}
