import { arrayOf } from '../../../../schema/types';
import { anyNullable, callText, eagerCall } from '../../../expressions/build';
import { constantValue } from '../../../expressions/evaluate';
import { commonType, unify, wrongArgument } from '../../../types/coerce';
import type { ScalarFunction } from '../../definition';
import { type Bind, declarer, wrongArgumentCount } from '../declare';
import { namedStruct, structOfExpressions } from '../operators/access';

const array = declarer('array');
const struct = declarer('struct');

const createArray: Bind = ({ name }, ...given) => {
  const args = unify(given, name);
  const type = arrayOf(
    commonType(
      args.map((arg) => arg.type),
      name,
    ),
    anyNullable(args),
  );
  return eagerCall({ name, args, type, nullable: false }, (elements) => elements);
};

const createNamedStruct: Bind = ({ name }, ...given) => {
  if (given.length % 2) throw wrongArgumentCount(name, 'a value for each name');
  const names = given
    .filter((_, at) => at % 2 === 0)
    .map((arg) => {
      const value = constantValue(arg);
      if (typeof value !== 'string') throw wrongArgument(arg, 'a constant text for each name', name);
      return value;
    });
  return namedStruct(
    names,
    given.filter((_, at) => at % 2),
    callText(name, given),
  );
};

export const CREATING_FUNCTIONS: readonly ScalarFunction[] = [
  array('array([value, ...])', 'An array of the arguments.', ['array(1, 2, 3)', '[1, 2, 3]'], createArray),
  struct(
    'struct([value, ...])',
    'A struct whose fields are named after the columns, or by AS.',
    ["struct(1 AS id, 'a' AS tag)", '{1, a}'],
    ({ name }, ...values) => ({ ...structOfExpressions(values), text: callText(name, values) }),
  ),
  struct(
    'named_struct([name, value, ...])',
    'A struct of names and values in turn.',
    ["named_struct('id', 1).id", '1'],
    createNamedStruct,
  ),
];
