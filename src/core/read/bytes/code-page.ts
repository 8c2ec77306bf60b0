import { encodingName, WESTERN } from './encoding';

const isLetter = (byte = 0): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
const isHigh = (byte = 0): boolean => byte >= 0x80;

/** In Latin scripts, accents and signs stand alone or in pairs among ASCII letters. In others, whole words are high. */
function isLatin(sample: Uint8Array): boolean {
  let [high, inRuns] = [0, 0];
  for (let at = 0, run = 0; at <= sample.length; at++) {
    if (isHigh(sample[at])) {
      run++;
      continue;
    }
    high += run;
    if (run > 2 || (run === 2 && !isLetter(sample[at]) && !isLetter(sample[at - 3]))) inRuns += run;
    run = 0;
  }
  return inRuns * 3 <= high;
}

/** Letters of Central Europe and Turkey that Windows-1252 would show as rare signs inside words. */
const OTHER_LATIN = /[a-z][\x8d\x9d\x9f\xa3\xa5\xaf\xb3\xb9\xbe\xbf\xf0\xf8\xfd\xfe][a-z]/i;

function decodes(sample: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(sample);
    return true;
  } catch {
    return false;
  }
}

/** The likeliest code page for lines that are not UTF-8. */
export async function guessCodePage(sample: Uint8Array): Promise<string> {
  const latin = isLatin(sample);
  if (latin && !OTHER_LATIN.test(String.fromCharCode(...sample))) return WESTERN;
  // Once bundled, a CommonJS package that is loaded late has only its default export.
  const { analyse } = (await import('chardet')).default;
  const wanted = latin
    ? /^(?:iso-8859-[129]|windows-125[024])$/i
    : /^(?!utf|ascii|iso-2022|iso-8859-[129]$|windows-125[024])/i;
  const best = analyse(sample).find(({ name }) => wanted.test(name) && decodes(sample, name));
  return best ? encodingName(best.name.replace(/^iso-8859-2$/i, 'windows-1250')) : WESTERN;
}
