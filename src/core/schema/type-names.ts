import type { DataType, DayTimeIntervalType, YearMonthIntervalType } from './types';

const SQL_SPELLINGS: Partial<Record<DataType['kind'], string>> = {
  byte: 'tinyint',
  short: 'smallint',
  integer: 'int',
  long: 'bigint',
};

function intervalName({ start, end }: YearMonthIntervalType | DayTimeIntervalType): string {
  return start === end ? `interval ${start}` : `interval ${start} to ${end}`;
}

/** The name that `printSchema()` gives a type: `integer`, `decimal(10,2)`, `array`. */
export function typeName(type: DataType): string {
  if (type.kind === 'decimal') return `decimal(${type.precision},${type.scale})`;
  if (type.kind === 'year_month' || type.kind === 'day_time') return intervalName(type);
  return type.kind;
}

/** The name that `typeof` and `DESCRIBE` give a type: `int`, `array<struct<a:bigint>>`. */
export function catalogName(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `array<${catalogName(type.element)}>`;
    case 'map':
      return `map<${catalogName(type.key)},${catalogName(type.value)}>`;
    case 'struct':
      return `struct<${type.fields.map((member) => `${member.name}:${catalogName(member.type)}`).join(',')}>`;
    default:
      return SQL_SPELLINGS[type.kind] ?? typeName(type);
  }
}

/** A type as SQL spells it, which parses back: `INT`, ``STRUCT<`a b`: BIGINT>``. */
export function sqlName(type: DataType): string {
  switch (type.kind) {
    case 'array':
      return `ARRAY<${sqlName(type.element)}>`;
    case 'map':
      return `MAP<${sqlName(type.key)}, ${sqlName(type.value)}>`;
    case 'struct':
      return `STRUCT<${type.fields.map((member) => `${quoteName(member.name)}: ${sqlName(member.type)}`).join(', ')}>`;
    default:
      return catalogName(type).toUpperCase();
  }
}

/** Whether two types hold the same values. Nullability is ignored. */
export function sameType(a: DataType, b: DataType): boolean {
  return a === b || (a.kind === b.kind && sqlName(a) === sqlName(b));
}

/** A name in backticks, whatever it holds. */
export function backticked(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** A name as an identifier of Spark SQL, in backticks only where it needs them. */
export function quoteName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : backticked(name);
}

/** A text as a string literal of Spark SQL. */
export function quoteText(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&')}'`;
}
