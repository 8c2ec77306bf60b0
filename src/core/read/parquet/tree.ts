// A file's schema as Spark's types, with the levels that its nested values are rebuilt from.
import type { FileMetaData, SchemaElement } from 'hyparquet';
import { arrayOf, type DataType, field, mapOf, structOf, type StructType } from '../../schema/types';
import { MAX_DEPTH } from '../limits';
import { uniqueNames } from '../names';
import { type LeafType, leafTypeOf } from './leaf-types';

interface Levels {
  /** An entry with this definition level or more has a value here. */
  readonly definition: number;
  readonly repetition: number;
}

export interface LeafNode extends Levels, LeafType {
  readonly kind: 'leaf';
  readonly element: SchemaElement;
  /** Its place among a row group's chunks. */
  readonly column: number;
}

export interface StructNode extends Levels {
  readonly kind: 'struct';
  readonly type: StructType;
  readonly members: readonly ColumnNode[];
}

/** An array, or a map as an array of pairs. Its elements have the next definition and repetition level. */
export interface ListNode extends Levels {
  readonly kind: 'list';
  readonly type: DataType;
  readonly element: ColumnNode;
}

export type ColumnNode = LeafNode | StructNode | ListNode;

interface Tree {
  readonly element: SchemaElement;
  readonly children: readonly Tree[];
  readonly column: number;
}

/** A type in the schema that Spark leaves in a footer. Only there is an interval more than a number. */
interface SparkType {
  readonly fields?: readonly { readonly name: string; readonly type: Declared }[];
  readonly elementType?: Declared;
  readonly keyType?: Declared;
  readonly valueType?: Declared;
}
type Declared = (SparkType & Partial<string>) | undefined;

function nest(elements: readonly SchemaElement[]): Tree {
  let [next, column] = [0, 0];
  function take(depth: number): Tree {
    const element = elements[next++];
    if (!element) throw new Error('its schema is incomplete');
    // A list takes two groups.
    if (depth > 2 * MAX_DEPTH) throw new Error(`its schema is nested deeper than ${MAX_DEPTH} levels`);
    const children: Tree[] = [];
    while (children.length < (element.num_children ?? 0)) children.push(take(depth + 1));
    if (depth > 0 && children.length === 0 && !element.type) throw new Error(`the group '${element.name}' is empty`);
    return { element, children, column: depth > 0 && children.length === 0 ? column++ : -1 };
  }
  return take(0);
}

const isRepeated = ({ element }: Tree): boolean => element.repetition_type === 'REPEATED';
const inside = ({ definition, repetition }: Levels): Levels => ({
  definition: definition + 1,
  repetition: repetition + 1,
});

function listOf(element: ColumnNode, levels: Levels): ListNode {
  return { kind: 'list', ...levels, type: arrayOf(element.type), element };
}

function structNode({ children }: Tree, levels: Levels, declared: Declared): StructNode {
  const members = children.map((child) =>
    memberNode(child, levels, declared?.fields?.find(({ name }) => name === child.element.name)?.type),
  );
  const names = uniqueNames(children.map(({ element }) => element.name));
  return { kind: 'struct', ...levels, members, type: structOf(members.map(({ type }, at) => field(names[at]!, type))) };
}

function memberNode(tree: Tree, outer: Levels, declared: Declared): ColumnNode {
  if (isRepeated(tree)) return listOf(valueNode(tree, inside(outer), declared?.elementType), outer);
  const definition = outer.definition + (tree.element.repetition_type === 'OPTIONAL' ? 1 : 0);
  return valueNode(tree, { definition, repetition: outer.repetition }, declared);
}

/** What a field holds, whatever its own repetition. */
function valueNode(tree: Tree, levels: Levels, declared: Declared): ColumnNode {
  const { element, children, column } = tree;
  const [entries] = children;
  if (!entries) return { kind: 'leaf', ...levels, ...leafTypeOf(element, declared), element, column };
  const annotation = element.logical_type?.type ?? element.converted_type;
  if (children.length !== 1 || !isRepeated(entries)) return structNode(tree, levels, declared);
  const inner = inside(levels);
  const [first, second] = entries.children;

  if ((annotation === 'MAP' || annotation === 'MAP_KEY_VALUE') && first) {
    const key = memberNode(first, inner, declared?.keyType);
    if (!second) return listOf(key, levels);
    const members = [key, memberNode(second, inner, declared?.valueType)];
    const pair: StructNode = {
      kind: 'struct',
      ...inner,
      members,
      type: structOf(members.map(({ type }) => field('', type))),
    };
    return { ...listOf(pair, levels), type: mapOf(key.type, members[1]!.type) };
  }
  if (annotation !== 'LIST') return structNode(tree, levels, declared);
  // The format's rules for older writers, whose repeated field is the element itself.
  const isOld =
    !first || second || isRepeated(first) || ['array', `${element.name}_tuple`].includes(entries.element.name);
  return listOf(
    isOld ? valueNode(entries, inner, declared?.elementType) : memberNode(first, inner, declared?.elementType),
    levels,
  );
}

export function treeOf({ schema, key_value_metadata: notes }: FileMetaData): StructNode {
  const note = notes?.find(({ key }) => key === 'org.apache.spark.sql.parquet.row.metadata')?.value;
  const declared = note?.startsWith('{') && note.includes('"interval ') ? (JSON.parse(note) as Declared) : undefined;
  return structNode(nest(schema), { definition: 0, repetition: 0 }, declared);
}

export function leavesOf(node: ColumnNode): LeafNode[] {
  return node.kind === 'leaf' ? [node] : node.kind === 'list' ? leavesOf(node.element) : node.members.flatMap(leavesOf);
}
