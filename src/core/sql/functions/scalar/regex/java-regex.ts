import { type FiresteelError, queryError, unsupported } from '../../../../errors';
import { memoized } from '../../../../values/memo';
import { CLASS_ESCAPES, LINE_BREAKS, propertyClass } from './character-classes';

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

class InvalidPattern extends Error {}

const translated = memoized((source: string): RegExp | null => {
  let pattern: string;
  try {
    pattern = new Translator(source).translate();
  } catch (error) {
    if (error instanceof InvalidPattern) return null;
    throw error;
  }
  try {
    return new RegExp(pattern, 'gv');
  } catch {
    throw refused(source, 'this syntax');
  }
});

/** A global expression that matches as Java's does. It is shared, so reset `lastIndex` before `exec`. */
export function javaRegex(source: string, functionName: string): RegExp {
  const regex = translated(source);
  if (regex) return regex;
  throw queryError('INVALID_PARAMETER_VALUE', `${functionName}: '${source}' is not a valid regular expression.`);
}

function refused(source: string, what: string): FiresteelError {
  return unsupported(`The regular expression '${source}', with ${what},`);
}

const CONTROL_ESCAPES: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const END = '$';
const WORD = '[\\p{L}\\p{Nd}_]';
const NOT_WITHIN_CRLF = '(?!(?<=\\r)\\n)';
const END_OF_LAST_LINE = `(?=(?:\\r\\n|${NOT_WITHIN_CRLF}[${LINE_BREAKS}])?${END})`;

const ASSERTIONS: Readonly<Record<string, string>> = {
  A: '^',
  z: END,
  Z: END_OF_LAST_LINE,
  b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  R: `(?:\\r\\n|${CLASS_ESCAPES.v})`,
};

function codeText(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

/** Rewrites Java's syntax for JavaScript's `v` mode. Flags are spelled out, since they may change midway. */
class Translator {
  private readonly source: string;
  private at = 0;
  private flags = '';
  private groupCount = 0;

  constructor(private readonly original: string) {
    const quote = (text: string): string => Array.from(text, (c) => `\\x{${c.codePointAt(0)!.toString(16)}}`).join('');
    this.source = original.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (all, quoted?: string) =>
      quoted === undefined ? all : quote(quoted),
    );
  }

  translate(): string {
    const pattern = this.alternatives();
    if (this.at < this.source.length) throw new InvalidPattern();
    return pattern;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = new RegExp(pattern.source, 'uy').exec(this.source.slice(this.at));
    if (match) this.at += match[0].length;
    return match;
  }

  private need(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (!match) throw new InvalidPattern();
    return match;
  }

  private skipComments(): void {
    if (this.flags.includes('x')) this.take(/(?:[ \t-\r]|#.*)*/);
  }

  private alternatives(): string {
    let pattern = '';
    for (this.skipComments(); this.at < this.source.length && this.source[this.at] !== ')'; this.skipComments()) {
      pattern += this.take(/\|/) ? '|' : this.repeated();
    }
    return pattern;
  }

  private repeated(): string {
    const groupsBefore = this.groupCount;
    const atom = this.atom();
    this.skipComments();
    const repeat = this.take(/([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/);
    if (!repeat) return atom;
    if (atom === '' || (repeat[3] && Number(repeat[3]) < Number(repeat[2]))) throw new InvalidPattern();
    if (repeat[4] === '+') {
      if (!/^(?:\[|\\u)/.test(atom) || !/^[*+]$/.test(repeat[1]!))
        throw refused(this.original, 'a possessive quantifier');
      return `${atom}${repeat[1]}(?!${atom})`;
    }
    // Java keeps a group's text from an earlier round, and takes a last round that is empty.
    const inner = this.groupCount - groupsBefore - Number(/^\((?!\?[:=!])/.test(atom));
    if (repeat[1] !== '?' && inner > 0 && /\||\)[?*]/.test(atom))
      throw refused(this.original, 'optional groups within a repeated one');
    return `(?:${atom})${repeat[0]}`;
  }

  private atom(): string {
    const [character] = this.need(/[^*+?{]/);
    const isMultiline = this.flags.includes('m');
    switch (character) {
      case '(':
        return this.group();
      case '[':
        return this.characterClass();
      case '.':
        return this.flags.includes('s') ? '[\\s\\S]' : `[^${LINE_BREAKS}]`;
      case '^':
        return isMultiline ? `(?<![^${LINE_BREAKS}])${NOT_WITHIN_CRLF}(?=[\\s\\S])` : '^';
      case '$':
        return isMultiline ? `(?![^${LINE_BREAKS}])${NOT_WITHIN_CRLF}` : END_OF_LAST_LINE;
      case '\\':
        return this.escape();
      default:
        return this.single(character.codePointAt(0)!);
    }
  }

  private group(): string {
    const outer = this.flags;
    let opening = '(';
    const flagged = this.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/);
    if (flagged) {
      const [, on = '', off = '', end] = flagged;
      if (/[^idmsuxUc]/.test(on + off)) throw new InvalidPattern();
      if (/[dUc]/.test(on)) throw refused(this.original, `the flags ${on}`);
      this.flags = [...(outer + on)].filter((flag) => !off.includes(flag)).join('');
      if (end === ')') return '';
      opening = '(?:';
    } else if (this.take(/\?>/)) {
      throw refused(this.original, 'an atomic group');
    } else {
      opening += this.take(/\?(?:<?[=!]|<[a-zA-Z][a-zA-Z\d]*>)/)?.[0] ?? '';
      if (!/[=!]$/.test(opening)) this.groupCount++;
    }
    const body = this.alternatives();
    this.need(/\)/);
    this.flags = outer;
    return `${opening}${body})`;
  }

  private escape(): string {
    const assertion = this.take(/[AzZbBR]/);
    if (assertion) return ASSERTIONS[assertion[0]]!;
    if (this.take(/[GXN]/)) throw refused(this.original, '\\G, \\X or \\N');
    const reference = this.take(this.groupCount < 10 ? /[1-9]|k<\w+>/ : /[1-9]\d?|k<\w+>/);
    if (!reference) return this.classEscape() ?? this.single(this.escapedCode());
    // In JavaScript a reference to a group that took no part matches, and in Java it fails.
    if (this.flags.includes('i') || /\||\)[?*{]/.test(this.source)) throw refused(this.original, 'this back reference');
    return `(?:\\${reference[0]})`;
  }

  private classEscape(): string | undefined {
    const match = this.take(/([dswhvDSWHV])|([pP])(?:\{([^}]*)\}|([A-Z]))/);
    if (!match) return undefined;
    const letter = match[1] ?? match[2]!;
    const name = match[3] ?? match[4];
    const set =
      name === undefined ? CLASS_ESCAPES[letter.toLowerCase()] : propertyClass(name, this.flags.includes('i'));
    if (!set) throw refused(this.original, `the class ${name}`);
    return letter === letter.toLowerCase() ? set : `[^${set}]`;
  }

  private escapedCode(): number {
    const pair = this.take(/u([dD][89abAB]\w\w)\\u([dD][c-fC-F]\w\w)/);
    if (pair) return String.fromCharCode(parseInt(pair[1]!, 16), parseInt(pair[2]!, 16)).codePointAt(0)!;
    const hex = this.take(/x([\da-fA-F]{2})|x\{([\da-fA-F]+)\}|u([\da-fA-F]{4})/);
    if (hex) return parseInt(hex[1] ?? hex[2] ?? hex[3]!, 16);
    const octal = this.take(/0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1]!, 8);
    if (this.take(/c/)) return this.need(/[^]/)[0].charCodeAt(0) ^ 64;
    const [character] = this.need(/[tnfrae]|[^a-zA-Z\d]/);
    return CONTROL_ESCAPES[character] ?? character.codePointAt(0)!;
  }

  private single(code: number): string {
    return this.flags.includes('i') ? `[${this.range(code, code)}]` : codeText(code);
  }

  /** The members of a class for a range of characters, with their other cases if case is ignored. */
  private range(first: number, last: number): string {
    let members = `${codeText(first)}-${codeText(last)}`;
    if (!this.flags.includes('i')) return members;
    for (let code = first; code <= Math.min(last, this.flags.includes('u') ? 0x1ffff : 0x7f); code++) {
      const character = String.fromCodePoint(code);
      for (const other of [character.toLowerCase(), character.toUpperCase()]) {
        if (other !== character && other.length === character.length) members += other;
      }
    }
    return members;
  }

  private characterClass(): string {
    const isNegated = this.take(/\^/) !== null;
    const operands = [''];
    for (let isFirst = true; this.skipComments(), isFirst || !this.take(/\]/); isFirst = false) {
      if (this.take(/&&/)) operands.push('');
      else operands[operands.length - 1] += this.classMember();
    }
    const sets = operands.filter(Boolean).map((members) => `[${members}]`);
    return `[${isNegated ? '^' : ''}${sets.join('&&')}]`;
  }

  private classMember(): string {
    if (this.take(/\[/)) return this.characterClass();
    const isEscaped = this.take(/\\/) !== null;
    const set = isEscaped ? this.classEscape() : undefined;
    if (set) return set;
    const first = isEscaped ? this.escapedCode() : this.need(/[^]/)[0].codePointAt(0)!;
    if (!this.take(/-(?![[\]])/)) return this.range(first, first);
    const last = this.take(/\\/) ? this.escapedCode() : this.need(/[^]/)[0].codePointAt(0)!;
    if (last < first) throw new InvalidPattern();
    return this.range(first, last);
  }
}
