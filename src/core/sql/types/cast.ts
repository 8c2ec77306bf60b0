import { queryError } from '../../errors';
import { sameType, sqlName } from '../../schema/type-names';
import { arrayOf, type DataType, field, isNested, mapOf, structOf } from '../../schema/types';
import type { Value } from '../../values/value';
import { strictCall } from '../expressions/build';
import type { Call, Expression } from '../expressions/expression';
import { isConstant } from '../expressions/traverse';
import { canCast, canUpCast, castAddsNull, isDatetime } from './cast-rules';
import { constantTextReader, type Converter, converter } from './converters';

/** A cast that the analyzer adds, which no column name shows. */
export function castTo(expression: Expression, type: DataType): Expression {
  if (sameType(expression.type, type)) return isNested(type) ? { ...expression, type } : expression;
  const { text, ownName, columnName } = expression;
  return { ...castCall(expression, type, false, text), ownName, columnName };
}

/** `CAST(x AS T)` or `TRY_CAST(x AS T)`. */
export function explicitCast(expression: Expression, type: DataType, isTry = false): Expression {
  const from = expression.type;
  const hasNullKeys = isTry && from.kind === 'map' && type.kind === 'map' && castAddsNull(from.key, type.key);
  if (!canCast(from, type) || hasNullKeys) {
    throw queryError('DATATYPE_MISMATCH', `${sqlName(from)} cannot be cast to ${sqlName(type)}.`);
  }
  const text = isNested(type)
    ? expression.text
    : `${isTry ? 'TRY_CAST' : 'CAST'}(${expression.text} AS ${sqlName(type)})`;
  const columnName = expression.kind === 'reference' ? expression.ownName : undefined;
  return { ...castCall(expression, isTry ? withNulls(type) : type, isTry, text), columnName };
}

function castCall(expression: Expression, type: DataType, isTry: boolean, text: string): Call {
  const from = expression.type;
  const canFail = !canUpCast(from, type) && !(from.kind === 'string' && type.kind === 'binary');
  const nullable = expression.nullable || (isTry ? canFail : castAddsNull(from, type));
  const spec = { name: isTry ? 'try_cast' : 'cast', args: [expression], type, text, nullable };
  return strictCall(spec, expressionConverter(expression, type, isTry));
}

function expressionConverter(expression: Expression, type: DataType, isTry: boolean): Converter {
  const convert = converter(expression.type, type, isTry);
  if (expression.type.kind !== 'string' || !isDatetime(type) || !isConstant(expression)) return convert;
  return (value: Value) => constantTextReader(type)(value as string) ?? convert(value);
}

/** The type with every element, value and field within it nullable. */
export function withNulls(type: DataType): DataType {
  if (type.kind === 'array') return arrayOf(withNulls(type.element));
  if (type.kind === 'map') return mapOf(withNulls(type.key), withNulls(type.value));
  return type.kind === 'struct' ? structOf(type.fields.map(({ name, type }) => field(name, withNulls(type)))) : type;
}
