import { type Table, tableOf } from '../../src/core/columns/table';
import { arrayOf, DATE, decimalOf, field, INTEGER, STRING, structOf } from '../../src/core/schema/types';
import { Dice } from './dice';

/** As MovieLens's `u.data`: user, movie, rating, time. */
export function ratings(): string[] {
  const dice = new Dice(4);
  return dice.list(1000, () =>
    [dice.between(1, 90), dice.between(1, 300), dice.popular([4, 3, 5, 2, 1]), dice.between(875e6, 893e6)].join('\t'),
  );
}

export function friends(): string[] {
  const dice = new Dice(5);
  const names = 'Alder Birch Cedar Elm Fern Hazel Holly Ivy Juniper Laurel Maple Olive Reed Rowan Sage'.split(' ');
  const person = (id: number): string => {
    const age = dice.between(18, 69);
    return [id, dice.pick(names), age, dice.between(0, 250) + 4 * (69 - age)].join();
  };
  return ['id,name,age,friends', ...dice.list(300, person)];
}

/** As the daily records of weather stations: station, date, kind, tenths of °C or of mm, and four flags. */
export function weather(): string[] {
  const dice = new Dice(6);
  const stations = { XCO00100001: 20, XHI00100002: -70, XVA00100003: -25 };
  return dice.list(90, (day) => {
    const date = new Date(Date.UTC(1800, 0, 1 + day)).toISOString().slice(0, 10).replaceAll('-', '');
    return Object.entries(stations).flatMap(([station, usual]) => {
      const lowest = usual + day + dice.between(-60, 30);
      const values = { TMAX: lowest + dice.between(20, 90), TMIN: lowest, PRCP: dice.popular([0, 0, 4, 25, 110]) };
      return Object.entries(values).map(([kind, value]) => `${station},${date},${kind},${value},,,E,`);
    });
  }).flat();
}

/** Customer, item, amount. */
export function orders(): string[] {
  const dice = new Dice(7);
  return dice.list(1000, () => [dice.between(0, 24), dice.between(1, 9999), dice.between(1, 9999) / 100].join());
}

export function story(): string[] {
  return `The Firesteel

The hikers reached the hut an hour after dark. The stove was cold, the wood was damp, and the matches
had been in the pocket that fell in the river.

"A spark is all we need," said the oldest hiker, and she took a firesteel from her pack. She shaved
dry bark into a nest and struck the steel. The sparks jumped, glowed, and died. She struck it again.

"It's never the first spark," she said. "You keep striking, and you watch where the sparks land."

The tenth spark landed in the nest. A thread of smoke rose, then a small flame. They fed the flame with
twigs, and the twigs with sticks, and the sticks with the damp wood, which hissed and dried and burned.

By 9 o'clock the hut was warm. The hikers dried their boots by the stove, made a pot of café au lait,
and counted the miles that they had walked and the miles that they had still to walk.`.split('\n');
}

/** Has the types that only Parquet keeps: exact decimals, dates, and nested values. */
export function sales(): Table {
  const dice = new Dice(8);
  const products = Object.entries({ tent: 18900n, stove: 6450n, firesteel: 1299n, lamp: 2499n, map: 950n });
  const stores = [
    ['Leeds', 'GB'],
    ['Lyon', 'FR'],
    ['Riverside', 'US'],
    ['Sapporo', 'JP'],
  ];
  const schema = [
    field('id', INTEGER),
    field('day', DATE),
    field('product', STRING),
    field('quantity', INTEGER),
    field('price', decimalOf(8, 2)),
    field('store', structOf([field('city', STRING), field('country', STRING)])),
    field('tags', arrayOf(STRING)),
  ];
  const firstDay = Date.UTC(2025, 0, 1) / 86_400_000;
  const rows = dice.list(1000, (at) => {
    const [product, price] = dice.popular(products);
    const tags = ['gift', 'online', 'sale'].filter(() => dice.chance(0.25));
    const day = firstDay + Math.floor(at / 11);
    return [at + 1, day, product, dice.popular([1, 2, 3, 4]), price, dice.popular(stores), tags];
  });
  return tableOf(schema, rows);
}
