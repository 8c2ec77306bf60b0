import { ESCAPES, FORMS, FORMS_OF_ANY_TYPE, LITERALS, TYPE_NAMES } from './templates';

export const TYPES = Object.keys(FORMS);
export const ORDERED_TYPES = TYPES.filter((type) => type !== 'map');

/** Random choices that a seed fixes. */
export function dice(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  let names = 0;
  return {
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(next() * items.length)],
    several: (least, most, make) => Array.from({ length: least + Math.floor(next() * (most - least + 1)) }, make),
    name: (prefix) => `${prefix}${names++}`,
  };
}

/** Makes the choices of a form and fills its holes. A column is `{ sql, type }`. */
export function fill(random, form, columns, depth, wanted?) {
  const shared = pickType(random, columns);
  return form
    .replace(/<([^<>]*\|[^<>]*)>/g, (_, choices) => random.pick(choices.split('|')))
    .replace(/[‹›≤≥⇔]/g, (mark) => ESCAPES[mark])
    .replace(/\{(\w+)\}/g, (_, hole) => expression(random, { S: shared, T: wanted }[hole] ?? hole, columns, depth));
}

/** A type that has an order; mostly that of one of the columns. */
export function pickType(random, columns) {
  const present = columns.map(({ type }) => type).filter((type) => type !== 'map');
  return random.pick(present.length > 0 && random.chance(0.75) ? present : ORDERED_TYPES);
}

export function expression(random, type, columns, depth) {
  if (depth > 0 && random.chance(0.75)) {
    return fill(random, random.pick(random.chance(0.15) ? FORMS_OF_ANY_TYPE : FORMS[type]), columns, depth - 1, type);
  }
  const fitting = columns.filter((column) => column.type === type);
  if (fitting.length > 0 && random.chance(0.8)) return random.pick(fitting).sql;
  return random.chance(0.06) ? `CAST(NULL AS ${TYPE_NAMES[type]})` : random.pick(LITERALS[type]);
}
