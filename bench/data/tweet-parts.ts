import type { Random } from './random';

export type Json = Record<string, unknown>;

const DIGITS = '0123456789';
const HEX = '0123456789abcdef';
const TOKEN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const COUNTRIES = 'US JP GB BR PH MY ES TR ID AR IN TH FR SA MX CA ZA AU IT DE RU NG CO NL KW CL IE EG'.split(' ');
const LANGUAGES = 'en ja und pt es tl in tr ar th fr de it ru nl ko hi ht et pl sv fi da'.split(' ');
const SCRIPTS: Record<string, readonly string[]> = {
  ja: [...'あいうえおかきくけこさしたちつてとなにのはまもらりるん今日本人大時'],
  th: [...'กขคงจชดตทนบปพมยรลวสหอ'],
  ar: [...'ابتجحدرسعفقكلمنهوي'],
};
const EMOJI = [...'😂😍🔥🙏🎉😭💕✨'];

/** Marks digits that `tweetLines` writes as a bare number, since a double cannot hold a tweet's id. */
export const BARE = '~';

export function twitterDate(milliseconds: number): string {
  const [weekday, day, month, year, time] = new Date(milliseconds).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} +0000 ${year}`;
}

/** The objects that a tweet of the Twitter API v1.1 is made of, with made-up content. */
export class TweetParts {
  private readonly words: string[];
  private readonly hashtags: string[];
  private readonly places: Json[];

  constructor(private readonly random: Random) {
    this.words = random.list(20_000, () => random.word());
    this.hashtags = random.list(30_000, (at) => (at % 9 ? random.word() : random.text(SCRIPTS['ja']!, 5)));
    this.places = random.list(15_000, () => this.newPlace());
  }

  id(name = 'id', digits = `92${this.random.text(DIGITS, 16)}`): Json {
    return { [name]: BARE + digits, [`${name}_str`]: digits };
  }

  userId(name = 'id'): Json {
    return this.id(name, `8${this.random.text(DIGITS, this.random.chance(0.25) ? 17 : 8)}`);
  }

  place(): Json {
    return this.random.popular(this.places, 200);
  }

  language(place: Json): string {
    const isLocal = this.random.chance(0.6);
    return isLocal
      ? LANGUAGES[COUNTRIES.indexOf(place['country_code'] as string) % LANGUAGES.length]!
      : this.random.popular(LANGUAGES, 0.5);
  }

  sentence(language: string, mostWords: number): string {
    const { random } = this;
    const script = SCRIPTS[language];
    const word = (): string => {
      if (random.chance(0.06)) return random.chance(0.8) ? random.pick(EMOJI) : random.pick(['\n', '"so"', '&amp;']);
      return script ? random.text(script, 3) : random.popular(this.words);
    };
    return random.list(2 + random.below(mostWords), word).join(' ');
  }

  user(language: string): Json {
    const { random } = this;
    const colour = (): string => random.text(HEX, 6).toUpperCase();
    const image = (folder: string): string =>
      `://pbs.images.example/${folder}/${random.text(DIGITS, 18)}/${random.text(TOKEN, 8)}_normal.jpg`;
    const [background, portrait] = [image('profile_background_images'), image('profile_images')];
    const statuses = random.rank(400_000, 300);
    return {
      ...this.userId(),
      name: this.sentence(language, 2),
      screen_name: random.word() + random.below(1000),
      location: random.chance(0.8) ? this.sentence(language, 2) : null,
      url: random.chance(0.45) ? `http://${random.word()}.example/${random.word()}` : null,
      description: random.chance(0.88) ? this.sentence(language, 22) : null,
      translator_type: random.chance(0.97) ? 'none' : 'regular',
      protected: false,
      verified: random.chance(0.01),
      followers_count: random.rank(random.chance(0.01) ? 2_000_000 : 4000, 40) + random.below(statuses / 80),
      friends_count: random.rank(5000, 60),
      listed_count: random.rank(300),
      favourites_count: random.rank(90_000, 100),
      statuses_count: statuses,
      created_at: twitterDate(1.2e12 + random.below(3e11)),
      ...(random.chance(0.6)
        ? { utc_offset: (random.below(24) - 11) * 3600, time_zone: random.popular(this.words.slice(0, 90)) }
        : { utc_offset: null, time_zone: null }),
      geo_enabled: true,
      lang: language,
      contributors_enabled: false,
      is_translator: false,
      profile_background_color: colour(),
      profile_background_image_url: `http${background}`,
      profile_background_image_url_https: `https${background}`,
      profile_background_tile: random.chance(0.3),
      profile_link_color: colour(),
      profile_sidebar_border_color: colour(),
      profile_sidebar_fill_color: colour(),
      profile_text_color: '333333',
      profile_use_background_image: random.chance(0.8),
      profile_image_url: `http${portrait}`,
      profile_image_url_https: `https${portrait}`,
      ...(random.chance(0.88) && { profile_banner_url: `https${image('profile_banners')}` }),
      default_profile: random.chance(0.4),
      default_profile_image: false,
      following: null,
      follow_request_sent: null,
      notifications: null,
    };
  }

  /** `entities`, and `extended_entities` where there are pictures. */
  entities(mediaChance: number): Json {
    const { random } = this;
    const some = <T>(chance: number, most: number, make: () => T): T[] =>
      random.list(random.chance(chance) ? 1 + random.rank(most, 0.5) : 0, make);
    const media = some(mediaChance, 4, () => this.media());
    const entities = {
      hashtags: some(0.16, 7, () => ({ text: random.popular(this.hashtags, 2), indices: this.indices() })),
      urls: some(0.35, 2, () => ({ ...this.link(), indices: this.indices() })),
      user_mentions: some(0.26, 4, () => ({
        screen_name: random.word(),
        name: this.sentence('en', 2),
        ...this.userId(),
        indices: this.indices(),
      })),
      symbols: some(0.002, 2, () => ({ text: random.word(), indices: this.indices() })),
    };
    return media.length > 0 ? { entities: { ...entities, media }, extended_entities: { media } } : { entities };
  }

  point(): [number, number] {
    return [Math.round(this.random.next() * 36e7 - 18e7) / 1e6, Math.round(this.random.next() * 12e7 - 6e7) / 1e6];
  }

  private indices(): number[] {
    const start = this.random.below(110);
    return [start, start + 4 + this.random.below(20)];
  }

  private link(): Json {
    const path = `${this.random.word()}.example/${this.random.word()}/status/${this.random.text(DIGITS, 18)}`;
    const url = `https://t.example/${this.random.text(TOKEN, 10)}`;
    return { url, expanded_url: `https://${path}`, display_url: `${path.slice(0, 26)}…` };
  }

  private media(): Json {
    const { random } = this;
    const file = `://pbs.images.example/media/${random.text(TOKEN, 15)}.jpg`;
    const size = (most: number): Json => ({ w: most, h: most - random.below(most / 2), resize: 'fit' });
    const variant = (): Json => ({ bitrate: 320_000, content_type: 'video/mp4', url: `https${file}.mp4` });
    const isVideo = random.chance(0.12);
    return {
      ...this.id(),
      indices: this.indices(),
      media_url: `http${file}`,
      media_url_https: `https${file}`,
      ...this.link(),
      type: isVideo ? 'video' : 'photo',
      sizes: { large: size(2048), thumb: size(150), small: size(680), medium: size(1200) },
      ...(isVideo && {
        video_info: { aspect_ratio: [16, 9], duration_millis: random.below(1e5), variants: random.list(3, variant) },
      }),
      ...(random.chance(0.02) && { ...this.id('source_status_id'), ...this.userId('source_user_id') }),
    };
  }

  private newPlace(): Json {
    const { random } = this;
    const [id, name, code] = [random.text(HEX, 16), random.word(), random.popular(COUNTRIES)];
    const [[west, south], [east, north]] = [this.point(), this.point()];
    const corners = [west, west, east, east].map((x, at) => [x, at % 3 === 0 ? south : north]);
    return {
      id,
      url: `https://api.places.example/1.1/geo/id/${id}.json`,
      place_type: random.popular(['city', 'admin', 'country', 'poi', 'neighborhood'], 0.05),
      name,
      full_name: `${name}, ${random.word()}`,
      country_code: code,
      country: `Country ${code}`,
      bounding_box: { type: 'Polygon', coordinates: [corners] },
      attributes: {},
    };
  }
}
