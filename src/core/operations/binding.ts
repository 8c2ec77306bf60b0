import type { FoldInput } from '../engines/stream/fold';
import { FiresteelError } from '../errors';
import { nearestNames } from '../nearest';
import { backticked, catalogName, quoteName } from '../schema/type-names';
import { type Field, field, fieldAt, type FieldPath, isNumeric, type Schema } from '../schema/types';
import type { ColumnChoices } from '../session/api';
import { readingOf } from './reading';
import type { Layout, Role } from './role';

/** The column that fills a role. */
export interface RoleColumn extends FoldInput {
  readonly role: Role;
  /** The column in SQL, as the file has it. */
  readonly reference: string;
  /** The column in SQL, as `type`. */
  readonly sql: string;
  readonly nullable: boolean;
  /** See `Reading`. */
  readonly expected?: string;
}

/** `sql AS name`, or just the name where that says the same. */
export function aliased(sql: string, name: string): string {
  return sql === name ? name : `${sql} AS ${name}`;
}

export function resultField(name: string, { type, nullable }: RoleColumn): Field {
  return field(name, type, nullable);
}

/** `Status Code`, `status_code` and `statusCode` are one name. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

function allPaths(fields: Schema, parent: FieldPath = []): FieldPath[] {
  return fields.flatMap(({ name, type }) => {
    const path = [...parent, name];
    return type.kind === 'struct' ? [path, ...allPaths(type.fields, path)] : [path];
  });
}

/** The paths that a dotted name can mean, the exact spelling first. */
function pathsNamed(fields: Schema, dotted: string): FieldPath[] {
  const wanted = plain(dotted);
  return fields
    .flatMap(({ name, type }): FieldPath[] => {
      if (plain(name) === wanted) return [[name]];
      if (type.kind !== 'struct' || !wanted.startsWith(`${plain(name)}.`)) return [];
      return pathsNamed(type.fields, wanted.slice(plain(name).length + 1)).map((path) => [name, ...path]);
    })
    .sort((a, b) => Number(b.join('.') === dotted) - Number(a.join('.') === dotted));
}

function hasColumnCount(schema: Schema, { columnCount: [least, most] }: Layout): boolean {
  const count = schema.filter(({ name }) => /^_c\d+$/.test(name)).length;
  return schema[0]?.name === '_c0' && count >= least && count <= most;
}

/** A choice may name its role by a synonym: `code=…` for `response=…`. */
function isNameOf(role: Role, name: string): boolean {
  return [role.name, ...role.names].some((known) => plain(known) === plain(name));
}

function choiceFor(role: Role, choices: ColumnChoices): string | undefined {
  return choices[role.name] ?? Object.entries(choices).find(([name]) => isNameOf(role, name))?.[1];
}

function candidates(role: Role, schema: Schema, choices: ColumnChoices): FieldPath[] {
  const choice = choiceFor(role, choices);
  if (choice !== undefined) return pathsNamed(schema, choice);
  const { position } = role;
  const names = position && hasColumnCount(schema, position.layout) ? [...role.names, `_c${position.at}`] : role.names;
  return names.flatMap((name) => pathsNamed(schema, name));
}

export function findColumn(role: Role, schema: Schema, choices: ColumnChoices = {}): RoleColumn | undefined {
  for (const path of candidates(role, schema, choices)) {
    const { type, nullable } = fieldAt(schema, path)!;
    const reading = readingOf(role, type);
    if (!reading) continue;
    // A name of the user's choosing may be a keyword, such as `from`.
    const isKnown = isNameOf(role, path.join('.')) || /^_c\d+$/.test(path[0]!);
    const reference = path.map(isKnown ? quoteName : backticked).join('.');
    return { ...reading, role, path, reference, sql: reading.sql(reference), nullable: nullable || !!reading.convert };
  }
  return undefined;
}

/** Whether a schema is of the kind that these roles are for. It is stricter than a run, which the user asked for. */
export function fits(roles: readonly Role[], schema: Schema, choices: ColumnChoices = {}): boolean {
  return roles.every((role) => {
    const column = findColumn(role, schema, choices);
    if (!column || !role.position || choiceFor(role, choices) !== undefined) return !!column;
    const isByPosition = column.path[0] === `_c${role.position.at}`;
    return (
      !isByPosition ||
      [...role.position.layout.kinds].every(
        (kind, at) => kind === '?' || (kind === 'n') === isNumeric(schema[at]!.type),
      )
    );
  });
}

const MOST_NAMES_LISTED = 12;

/** Its suggestions are all the columns that could fill the role. */
export function missingColumn(role: Role, schema: Schema, label: string, choices: ColumnChoices = {}): FiresteelError {
  const choice = choiceFor(role, choices);
  const [misfit] = candidates(role, schema, choices);
  const able = allPaths(schema)
    .filter((path) => readingOf(role, fieldAt(schema, path)!.type))
    .map((path) => path.join('.'));
  const suggestions = [...new Set([...nearestNames(choice ?? role.name, able), ...able])];
  const cause = misfit
    ? `The column '${misfit.join('.')}' of '${label}' has the type ${catalogName(fieldAt(schema, misfit)!.type)}, which cannot be ${role.description}`
    : `'${label}' has no column ${choice === undefined ? '' : `'${choice}' `}for ${role.description}`;
  const listed =
    suggestions.slice(0, MOST_NAMES_LISTED).join(', ') + (suggestions.length > MOST_NAMES_LISTED ? ', …' : '');
  const message = `${cause}; name one with --column ${role.name}=NAME${listed && ` (it has ${listed})`}.`;
  return new FiresteelError('missing-column', message, { subject: role.name, suggestions });
}

/** Refuses a choice for a role that no operation has, which would else be ignored in silence. */
export function checkChoices(roles: readonly Role[], choices: ColumnChoices = {}): void {
  const unknown = Object.keys(choices).find((name) => !roles.some((role) => isNameOf(role, name)));
  if (unknown === undefined) return;
  const names = [...new Set(roles.map(({ name }) => name))];
  const nearest = nearestNames(unknown, names);
  throw new FiresteelError(
    'usage',
    `There is no role '${unknown}'; use ${nearest.length > 0 ? nearest.join(' or ') : `one of ${names.join(', ')}`}.`,
  );
}
