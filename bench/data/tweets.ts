import { Random } from './random';
import { BARE, type Json, TweetParts, twitterDate } from './tweet-parts';

const FIRST_MILLISECOND = 1_508_569_510_000;
const CLIENTS = ['iPhone', 'Android', 'Web', 'iPad', 'Photos', 'Places'];
const BARE_NUMBER = new RegExp(`"${BARE}(\\d+)"`, 'g');

function status(random: Random, parts: TweetParts, time: number, isQuoted: boolean): Json {
  const place = parts.place();
  const lang = parts.language(place);
  const text = parts.sentence(lang, 18);
  const client = random.popular(CLIENTS);
  const [isReply, isLong, quotes] = [random.chance(0.18), random.chance(0.07), !isQuoted && random.chance(0.12)];
  const point = random.chance(0.17) ? parts.point() : undefined;
  const count = (): number => (isQuoted ? random.rank(20_000) : 0);
  const noId = (name: string): Json => ({ [name]: null, [`${name}_str`]: null });
  return {
    created_at: twitterDate(time),
    ...parts.id(),
    text,
    ...(random.chance(0.4) && { display_text_range: [0, text.length] }),
    source: `<a href="http://client.example/download/${client}" rel="nofollow">Client for ${client}</a>`,
    truncated: isLong,
    ...(isReply ? parts.id('in_reply_to_status_id') : noId('in_reply_to_status_id')),
    ...(isReply ? parts.userId('in_reply_to_user_id') : noId('in_reply_to_user_id')),
    in_reply_to_screen_name: isReply ? random.word() : null,
    user: parts.user(lang),
    geo: point ? { type: 'Point', coordinates: point.toReversed() } : null,
    coordinates: point ? { type: 'Point', coordinates: point } : null,
    place: random.chance(isQuoted ? 0.15 : 0.998) ? place : null,
    contributors: null,
    ...(quotes && {
      ...parts.id('quoted_status_id'),
      quoted_status: status(random, parts, time - random.below(1e8), true),
    }),
    is_quote_status: quotes,
    ...(isLong && {
      extended_tweet: { full_text: parts.sentence(lang, 40), display_text_range: [0, 140], ...parts.entities(0.45) },
    }),
    quote_count: count(),
    reply_count: count(),
    retweet_count: count(),
    favorite_count: count(),
    ...parts.entities(isQuoted ? 0.3 : 0.1),
    favorited: false,
    retweeted: false,
    ...(random.chance(0.45) && { possibly_sensitive: random.chance(0.02) }),
    filter_level: 'low',
    lang,
  };
}

/** As Twitter's stream wrote JSON: ASCII only, with slashes and angle brackets escaped. */
function wireText(object: Json): string {
  return JSON.stringify(object)
    .replace(BARE_NUMBER, '$1')
    .replaceAll('/', '\\/')
    .replace(/[<>\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Raw tweets, one a line, about one in a hundred a limit notice. */
export function* tweetLines(rowCount: number): Generator<string> {
  const random = new Random(2017);
  const parts = new TweetParts(random);
  for (let row = 0, time = FIRST_MILLISECOND; row < rowCount; row++, time += random.below(40)) {
    const stamp = { timestamp_ms: String(time) };
    yield wireText(
      random.chance(0.011) ? { limit: { track: row, ...stamp } } : { ...status(random, parts, time, false), ...stamp },
    );
  }
}
