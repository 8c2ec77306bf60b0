import { memoized } from '../../../../values/memo';
import { compactJson, isJsonArray, type JsonNode, JsonObject, parseJson } from './json-document';

const EVERY = -1;

/** A member's name, an index, or `EVERY` element. */
type Step = string | number;

/** A text that is the whole result loses its quotes; one among several keeps them. */
type Style = 'bare' | 'quoted' | 'flattened';

/** Null for a path that can match nothing. */
const stepsOf = memoized((path: string): readonly Step[] | null => {
  const matches = [...path.slice(1).matchAll(/\.(?!\*)([^.[]+)|\['(?!\*')([^']+)'\]|\[(\d+|\*)\]/gy)];
  const isWhole = path.startsWith('$') && matches.reduce((length, [step]) => length + step.length, 1) === path.length;
  return isWhole
    ? matches.map(([, name, quoted, index]) => (name ?? quoted)?.trimStart() ?? (index === '*' ? EVERY : Number(index)))
    : null;
});

/** Adds the text of what the path leads to, and tells whether anything matched. */
function select(node: JsonNode, path: readonly Step[], style: Style, found: string[]): boolean {
  const [step, ...rest] = path;
  if (step === undefined) {
    if (style === 'flattened' && isJsonArray(node)) return selectEach(node, path, style, found) > 0;
    found.push(style === 'bare' && typeof node === 'string' ? node : compactJson(node));
    return true;
  }
  if (typeof step === 'string') {
    return (
      node instanceof JsonObject &&
      node.members.some(([name, value]) => name === step && value !== null && select(value, rest, style, found))
    );
  }
  if (!isJsonArray(node)) return false;
  if (step !== EVERY)
    return step < node.length && select(node[step]!, rest, rest[0] === EVERY ? 'quoted' : style, found);
  const items: string[] = [];
  const isTwice = rest[0] === EVERY;
  const count = selectEach(
    node,
    rest.slice(Number(isTwice)),
    isTwice || style === 'flattened' ? 'flattened' : 'quoted',
    items,
  );
  if (isTwice || style === 'quoted' || count > 1) found.push(`[${items.join(',')}]`);
  else if (count === 1) found.push(items.join(','));
  return count > 0;
}

function selectEach(nodes: readonly JsonNode[], path: readonly Step[], style: Style, found: string[]): number {
  return nodes.filter((node) => select(node, path, style, found)).length;
}

/** What `get_json_object` gives. */
export function jsonAtPath(text: string, path: string): string | null {
  const steps = stepsOf(path);
  const root = steps ? parseJson(text, 'paths') : undefined;
  const found: string[] = [];
  return root !== undefined && select(root, steps!, 'bare', found) ? found.join(' ') : null;
}
