export type DecimalMark = '.' | ',';

function grammar(mark: string, group: string): RegExp {
  const wholes = [
    String.raw`0|[1-9]\d*`,
    // Thousands, and India's lakhs and crores.
    String.raw`[1-9]\d{0,2}(?:${group}\d{3})+|[1-9]\d?(?:${group}\d\d)+${group}\d{3}`,
    String.raw`[1-9]\d{0,2}(?:[\u00a0\u202f\u2009'’]\d{3})+`,
    // Without a fraction, this is as likely a phone number.
    String.raw`[1-9]\d{0,2}(?: \d{3})+(?=${mark})`,
  ];
  return new RegExp(String.raw`^([-+−]?)(?=${mark}?\d)(${wholes.join('|')}|)(${mark}\d*)?([eE][-+]?\d+)?$`);
}

const GRAMMARS = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };
const IP_ADDRESS = /^(?:[12]\d\d|\d\d?)(?:\.[012]\d\d){3}$/;
const LONGEST_NUMBER = 1000;

/** A number as JavaScript spells it, which is `/^-?\d+$/` for a whole one. With leading zeros, it is a code. */
export function plainNumber(text: string, mark: DecimalMark): string | undefined {
  if (text === 'NaN') return text;
  if (/^[-+]?(?:inf|Inf|INF|Infinity)$/.test(text)) return text.startsWith('-') ? '-Infinity' : 'Infinity';
  const match = text.length > LONGEST_NUMBER || IP_ADDRESS.test(text) ? null : GRAMMARS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction, exponent = ''] = match;
  return `${sign === '' || sign === '+' ? '' : '-'}${whole!.replace(/\D/g, '')}${fraction ? `.${fraction.slice(1)}` : ''}${exponent}`;
}
