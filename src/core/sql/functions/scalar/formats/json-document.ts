import { jsonString } from '../../../../values/json-text';
import { doubleText } from '../../../../values/number-text';

/** `JSON.parse` would round long numbers, reorder keys and drop repeated ones. */
export type JsonNode = null | boolean | string | JsonNumber | JsonObject | readonly JsonNode[];

export class JsonNumber {
  constructor(readonly text: string) {}

  get isWhole(): boolean {
    return /^-?\d+$/.test(this.text);
  }

  get value(): number {
    return Number(this.text.replace('INF', 'Infinity'));
  }
}

export class JsonObject {
  readonly members: [name: string, value: JsonNode][] = [];
}

export function isJsonArray(node: JsonNode | undefined): node is readonly JsonNode[] {
  return Array.isArray(node);
}

/** Both take single quotes. The path functions take raw control characters, and `from_json` NaN and Infinity. */
export type JsonDialect = 'paths' | 'typed';

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])/y;
const NOT_FINITE = /(?:NaN|[+-]?Infinity|[+-]INF)\b/y;
const WORD = /(?:true|false|null)\b/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["'\\/bfnrt])/y;
const DEEPEST = 1000;

/** Each method gives undefined where the text is malformed. */
class JsonReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: JsonDialect,
  ) {}

  value(depth: number): JsonNode | undefined {
    if (depth > DEEPEST) return undefined;
    if (this.accept('{')) return this.object(depth + 1);
    if (this.accept('[')) return this.array(depth + 1);
    const first = this.text[this.at];
    if (first === '"' || first === "'") return this.string();
    const number = this.match(NUMBER) ?? (this.dialect === 'typed' ? this.match(NOT_FINITE) : undefined);
    if (number) return new JsonNumber(number);
    const word = this.match(WORD);
    return word === undefined ? undefined : word === 'null' ? null : word === 'true';
  }

  private object(depth: number): JsonObject | undefined {
    const object = new JsonObject();
    if (this.accept('}')) return object;
    do {
      const name = this.value(depth);
      const value = typeof name === 'string' && this.accept(':') ? this.value(depth) : undefined;
      if (value === undefined) return undefined;
      object.members.push([name as string, value]);
    } while (this.accept(','));
    return this.accept('}') ? object : undefined;
  }

  private array(depth: number): JsonNode[] | undefined {
    const items: JsonNode[] = [];
    if (this.accept(']')) return items;
    do {
      const item = this.value(depth);
      if (item === undefined) return undefined;
      items.push(item);
    } while (this.accept(','));
    return this.accept(']') ? items : undefined;
  }

  private string(): string | undefined {
    const { text } = this;
    const quote = text.charCodeAt(this.at++);
    let [result, start] = ['', this.at];
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === quote) return result + text.slice(start, this.at++);
      if (code < 0x20 && this.dialect === 'typed') return undefined;
      if (code !== 0x5c) {
        this.at++;
        continue;
      }
      result += text.slice(start, this.at);
      const escape = this.match(ESCAPE);
      if (!escape) return undefined;
      result += escape === "\\'" ? "'" : (JSON.parse(`"${escape}"`) as string);
      start = this.at;
    }
    return undefined;
  }

  private accept(mark: string): boolean {
    while (' \t\r\n'.includes(this.text[this.at] ?? '.')) this.at++;
    const isThere = this.text[this.at] === mark;
    if (isThere) this.at++;
    return isThere;
  }

  private match(shape: RegExp): string | undefined {
    shape.lastIndex = this.at;
    const found = shape.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }
}

/** The first value in a text, or undefined if it is malformed. As in Spark, what follows it is ignored. */
export function parseJson(text: string, dialect: JsonDialect): JsonNode | undefined {
  const root = new JsonReader(text, dialect).value(0);
  return root instanceof JsonNumber && text.trim().split(/\s/, 1)[0] !== root.text ? undefined : root;
}

function quoted(text: string): string {
  return jsonString(text).replace(/[\ud800-\udfff]/g, (half) => `\\u${half.charCodeAt(0).toString(16).toUpperCase()}`);
}

/** Without white space, and with each fraction as a double prints. */
export function compactJson(node: JsonNode): string {
  if (typeof node === 'string') return quoted(node);
  if (isJsonArray(node)) return `[${node.map(compactJson).join(',')}]`;
  if (node instanceof JsonObject) {
    return `{${node.members.map(([name, value]) => `${quoted(name)}:${compactJson(value)}`).join(',')}}`;
  }
  if (!(node instanceof JsonNumber)) return String(node);
  if (node.isWhole) return String(BigInt(node.text));
  return Number.isFinite(node.value) ? doubleText(node.value) : `"${node.value}"`;
}
