import { Dice } from './dice';

interface Country {
  readonly code: string;
  readonly name: string;
  readonly cities: readonly string[];
  /** The most used first. */
  readonly langs: readonly string[];
}

const COUNTRIES: readonly Country[] = [
  { code: 'US', name: 'United States', cities: ['Riverside', 'Chicago'], langs: ['en', 'en', 'es', 'und', 'ja', 'fr'] },
  { code: 'JP', name: '日本', cities: ['京都市', '札幌市'], langs: ['ja', 'ja', 'en', 'und'] },
  { code: 'BR', name: 'Brasil', cities: ['São Paulo', 'Recife'], langs: ['pt', 'pt', 'es', 'und', 'en'] },
  { code: 'GB', name: 'United Kingdom', cities: ['Leeds', 'Glasgow'], langs: ['en', 'en', 'und', 'fr'] },
  { code: 'ES', name: 'España', cities: ['Sevilla', 'Málaga'], langs: ['es', 'es', 'en', 'und'] },
  { code: 'FR', name: 'France', cities: ['Lyon', 'Nantes'], langs: ['fr', 'fr', 'en'] },
  { code: 'CA', name: 'Canada', cities: ['Montréal', 'Calgary'], langs: ['en', 'fr'] },
];

const TEXTS: Record<string, readonly string[]> = {
  en: ['Coffee first, then the lab', 'What a sunset tonight 🌅', 'My job finished at last!\nOnly 3 "retries"'],
  es: ['Buenos días a todos', 'Hoy toca estudiar ☕'],
  ja: ['おはようございます', '今日はいい天気ですね。散歩に行ってきます'],
  pt: ['Bom dia, gente!', 'Hoje tem jogo ⚽'],
  fr: ['Enfin le week-end', 'Il pleut encore…'],
  und: ['🎉🎉🎉', '!!!'],
};

const TAGS = 'spark bigdata coffee Spark sunset weekend scala 天気 futebol travel música running books'.split(' ');
const START = Date.UTC(2017, 9, 21, 7);

/** `Sat Oct 21 07:05:10 +0000 2017` */
function createdAt(milliseconds: number): string {
  const [weekday, day, month, year, clock] = new Date(milliseconds).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${clock} +0000 ${year}`;
}

function place(dice: Dice, { code, name, cities }: Country): object {
  const city = dice.popular(cities);
  const [x, y] = [dice.between(-120, 140), dice.between(-30, 55)];
  const corners = [0, 1, 2, 3].map((at) => [x + (at >> 1) / 4, y + (at % 3 ? 0.25 : 0)]);
  return {
    place_type: dice.chance(0.85) ? 'city' : 'admin',
    name: city,
    full_name: `${city}, ${name}`,
    country_code: code,
    country: name,
    bounding_box: { type: 'Polygon', coordinates: [corners] },
  };
}

function user(dice: Dice, lang: string): object {
  const id = dice.between(10_000, 99_999);
  const statuses = Math.floor(dice.next() * dice.next() * 40_000) + 1;
  return {
    id,
    screen_name: `user${id}`,
    verified: dice.chance(0.03),
    followers_count: Math.floor((statuses / 25 + 900 * dice.next()) * (0.3 + dice.next())),
    friends_count: dice.between(0, 900),
    statuses_count: statuses,
    lang,
  };
}

function tweet(dice: Dice, time: number): string {
  const country = dice.popular(COUNTRIES);
  const lang = dice.popular(country.langs);
  let text = dice.pick(TEXTS[lang]!);
  const hashtags = [...new Set(dice.list(dice.popular([0, 1, 2, 3]), () => dice.popular(TAGS)))].map((tag) => {
    const start = [...text].length + 1;
    text += ` #${tag}`;
    return { text: tag, indices: [start, start + 1 + tag.length] };
  });
  const id = String((BigInt(time - 1288834974657) << 22n) + BigInt(dice.between(0, 4_000_000)));
  const json = JSON.stringify({
    created_at: createdAt(time),
    id: 0,
    id_str: id,
    text,
    user: user(dice, lang),
    place: dice.chance(0.99) ? place(dice, country) : null,
    retweet_count: dice.popular([0, 0, 1, 2, 5, 13, 40]),
    entities: { hashtags },
    lang,
    timestamp_ms: String(time),
  });
  // The id is past 2^53, so it cannot go through a number.
  return json.replace('"id":0', `"id":${id}`);
}

/** The layout of the Twitter API v1.1, with its notices of dropped tweets. */
export function rawTweets(): string[] {
  const dice = new Dice(3);
  let time = START;
  return dice.list(500, (at) => {
    time += dice.between(1, 14_000);
    return at % 125 === 60 ? JSON.stringify({ limit: { track: at, timestamp_ms: String(time) } }) : tweet(dice, time);
  });
}
