import { queryError } from '../../../../errors';
import { decimalOf, type DecimalType, MAX_PRECISION } from '../../../../schema/types';
import { decimalText } from '../../../../values/number-text';
import { absolute } from '../../../types/integers';

/** A format of `to_number` and `to_char`, such as `S$9,999.00`. */
export interface NumberFormat {
  readonly source: string;
  /** The signs before the digits: `<` (for `PR`), `S`, `MI` and `$`. */
  readonly before: readonly string[];
  /** The runs of digits between the commas. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly after: readonly string[];
  readonly type: DecimalType;
}

const FORMAT = /^(S?(?:MI)?\$?)((?:[09]+(?:,[09]+)*)?)(?:(\.)([09]*))?(S?(?:MI)?(?:PR)?)$/;

export function numberFormat(source: string): NumberFormat {
  const match = FORMAT.exec(source.toUpperCase().replaceAll('G', ',').replaceAll('D', '.'));
  const [, before = '', whole = '', point, fraction = '', after = ''] = match ?? [];
  const precision = whole.replaceAll(',', '').length + fraction.length;
  if (precision === 0 || /S.*S|MI.*MI/.test(before + after)) {
    throw queryError('INVALID_FORMAT', `'${source}' is not a number format such as 'S$9,999.00'.`);
  }
  if (precision > MAX_PRECISION)
    throw queryError('DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION', `'${source}' has more than 38 digits.`);
  const signs = (text: string): string[] => text.match(/MI|PR|./g) ?? [];
  return {
    source,
    before: [...(after.endsWith('PR') ? ['<'] : []), ...signs(before)],
    groups: whole ? whole.split(',') : [],
    hasPoint: point !== undefined,
    after: signs(after),
    type: decimalOf(precision, fraction.length),
  };
}

const SIGN_TEXTS: Readonly<Record<string, string>> = { '<': '<?', S: '[+-]?', MI: '-?', $: '\\$', PR: '>?' };

export function numberReader(format: NumberFormat): (text: string) => bigint {
  const { before, groups, hasPoint, after, type } = format;
  const signs = (list: readonly string[]): string => `(${list.map((sign) => SIGN_TEXTS[sign]).join('')})`;
  const digits = (isPresent: boolean): string => (isPresent ? '([\\d,\\s]*)' : '()');
  const shape = new RegExp(
    `^${signs(before)}${digits(groups.length > 0)}${hasPoint ? '\\.?' : ''}${digits(type.scale > 0)}${signs(after)}$`,
  );
  return (text) => {
    const [matched, lead = '', whole = '', fraction = '', trail = ''] =
      shape.exec(text)?.map((part) => part.replace(/\s/g, '')) ?? [];
    const given = whole.split(',').reverse();
    const fits = groups.toReversed().every((group, at) => {
      const { length } = given[at] ?? '';
      return group.startsWith('0') ? length === group.length : length <= group.length;
    });
    const isBalanced = lead.includes('<') === trail.includes('>');
    if (
      !matched ||
      !fits ||
      !isBalanced ||
      given.length > Math.max(groups.length, 1) ||
      fraction.length > type.scale ||
      fraction.includes(',')
    ) {
      throw queryError('INVALID_FORMAT', `'${text}' does not match the format '${format.source}'.`);
    }
    const size = BigInt(whole.replaceAll(',', '') + fraction.padEnd(type.scale, '0'));
    return (lead + trail).replace(/[^<-]/g, '').length % 2 ? -size : size;
  };
}

export function writeNumber(
  unscaled: bigint,
  scale: number,
  { before, groups, hasPoint, after, type }: NumberFormat,
): string {
  const isNegative = unscaled < 0n;
  const [whole = '', fraction = ''] = decimalText(absolute(unscaled), scale).replace(/^0+/, '').split('.');
  const significant = fraction.replace(/0+$/, '');
  const wholeWidth = type.precision - type.scale;
  const overflows = whole.length > wholeWidth || significant.length > type.scale;
  let digits = overflows ? '#'.repeat(wholeWidth) : whole.padStart(wholeWidth);
  let text = '';
  const addSign = (sign: string): void => {
    const mark =
      {
        S: isNegative ? '-' : '+',
        MI: isNegative ? '-' : ' ',
        '<': isNegative ? '<' : '',
        PR: isNegative ? '>' : '  ',
      }[sign] ?? sign;
    text = text.replace(/\.$/, ' ');
    text = mark.trim() && sign !== '$' ? text.replace(/ *$/, (spaces) => mark + spaces) : text + mark;
  };
  const addSpace = (): void => {
    text = text.replace(/[<+-]*$/, (signs) => ` ${signs}`);
  };
  before.forEach(addSign);
  groups.forEach((group, at) => {
    if (at > 0 && /\d$/.test(text)) text += ',';
    else if (at > 0) addSpace();
    for (const digit of digits.slice(0, group.length)) {
      if (digit === ' ' && !group.startsWith('0')) addSpace();
      else text += digit.trim() || '0';
    }
    digits = digits.slice(group.length);
  });
  if (hasPoint)
    text = `${text.replace(/ $/, '0')}.${overflows ? '#'.repeat(type.scale) : significant.padEnd(type.scale, '0')}`;
  after.forEach(addSign);
  return text.replace(/\.$/, ' ');
}
