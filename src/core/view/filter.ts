import { FiresteelError } from '../errors';
import { type DataType, isFloating, isNumeric } from '../schema/types';
import { compareText, compareValues } from '../values/order';
import type { Value } from '../values/value';
import { scaleOf } from './measure';
import { valueText } from './page';

type Test = (value: Value) => boolean;

const OPERATORS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

/**
 * Reads what is typed in a column's filter box: `null`, `!null`, a comparison such as `>= 10`, a range such as
 * `1..5`, or else a number to equal or a text to contain. `!` and `!=` keep every other row, nulls too.
 */
export function parseFilter(input: string, type: DataType): Test {
  const text = input.trim();
  if (/^(is )?null$/i.test(text)) return (value) => value === null;
  if (/^(is )?not null$/i.test(text)) return (value) => value !== null;
  const [, unequal, negated] = /^(?:(?:!=|<>)(.*)|!(.+))$/s.exec(text) ?? [];
  if (unequal !== undefined || negated !== undefined) {
    const opposite = parseFilter(negated ?? `=${unequal}`, type);
    return (value) => !opposite(value);
  }
  const test = valueTest(text, type);
  return (value) => value !== null && test(value);
}

function valueTest(text: string, type: DataType): Test {
  const [, operator, operand] = /^(<=|>=|=|<|>)\s*(.*)$/s.exec(text) ?? [];
  if (operator) return comparison(operator, unquoted(operand!), type);
  const isOrdered = scaleOf(type) === 'number' || scaleOf(type) === 'time';
  const [, from, to] = (isOrdered && /^(.+?)\s*\.\.\s*(.+)$/.exec(text)) || [];
  if (from && to) {
    const [isAbove, isBelow] = [comparison('>=', from, type), comparison('<=', to, type)];
    return (value) => isAbove(value) && isBelow(value);
  }
  if (isNumeric(type)) return comparison('=', text, type);
  const part = unquoted(text).toLowerCase();
  return (value) => valueText(value, type).toLowerCase().includes(part);
}

function unquoted(text: string): string {
  return /^(["'])(.*)\1$/s.exec(text)?.[2] ?? text;
}

function comparison(operator: string, operand: string, type: DataType): Test {
  const holds = OPERATORS[operator]!;
  const orderOf = isNumeric(type) ? numberOrder(operand, type) : textOrder(operand, type);
  return (value) => holds(orderOf(value));
}

function textOrder(operand: string, type: DataType): (value: Value) => number {
  if (scaleOf(type) !== 'time') {
    return (value) => compareText(valueText(value, type), operand);
  }
  if (!/^\d{4}(-\d\d(-\d\d([ T]\d\d(:\d\d(:\d\d(\.\d{1,6})?)?)?)?)?)?$/.test(operand)) {
    throw new FiresteelError('usage', `'${operand}' is not a date such as 2024-01-31 or 2024-01-31 08:30.`);
  }
  // A time is compared only as far as it is given, so `<= 2024-01` takes in all of January.
  const period = operand.replace('T', ' ');
  const zeros = '0000-00-00 00:00:00.000000';
  return (value) => {
    const text = valueText(value, type);
    return compareText((text + zeros.slice(text.length)).slice(0, period.length), period);
  };
}

function numberOrder(operand: string, type: DataType): (value: Value) => number {
  const [, sign, whole, fraction = '', exponent = '0'] =
    /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(operand) ?? [];
  const isSpecial = isFloating(type) && /^(NaN|-?Infinity)$/.test(operand);
  if (whole === undefined && !isSpecial) {
    throw new FiresteelError('usage', `'${operand}' is not a number. Try 200, > 10 or 1..5.`);
  }
  if (type.kind !== 'long' && type.kind !== 'decimal') {
    const number = type.kind === 'float' ? Math.fround(Number(operand)) : Number(operand);
    return (value) => compareValues(value, number);
  }
  // Both sides are scaled to whole numbers: a double would merge neighbouring ids.
  const shift = (type.kind === 'decimal' ? type.scale : 0) + Number(exponent) - fraction.length;
  const unscaled = BigInt(`${sign}${whole}${fraction}`) * 10n ** BigInt(Math.max(0, shift));
  const factor = 10n ** BigInt(Math.max(0, -shift));
  return (value) => compareValues((value as bigint) * factor, unscaled);
}
