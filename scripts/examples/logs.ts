import { Dice } from './dice';

const PAGES: readonly (readonly [url: string, bytes: number])[] = [
  ['/', 7280],
  ['/images/logo.gif', 1204],
  ['/missions/', 8677],
  ['/images/launch-small.gif', 11853],
  ['/missions/countdown.html', 4324],
  ['/history/', 6245],
  ['/images/crew.jpg', 48210],
  ['/missions/orbiter/status.html', 5866],
  ['/history/moon/landing.html', 18556],
  ['/facilities/tour.html', 3723],
  ['/images/pad-at-night.jpg', 92476],
  ['/software/tracker.html', 9867],
  ['/movies/liftoff.mpg', 712483],
];
const MISSING_PAGES = ['/mission', '/images/old-logo.gif', '/history/mars/', '/robots.txt'];

interface Request {
  readonly host: string;
  readonly time: number;
  readonly method: string;
  readonly url: string;
  readonly response: number;
  readonly bytes: number;
}

/** About a day of requests from `start` on, most of them in the afternoon. */
function requests(dice: Dice, count: number, start: number, hosts: readonly string[]): Request[] {
  const seconds = dice.list(count, () =>
    dice.chance(0.3) ? dice.between(0, 86_399) : dice.between(21_600, 54_000) + dice.between(0, 32_399),
  );
  return seconds
    .sort((a, b) => a - b)
    .map((second) => {
      const [url, size] = dice.popular(PAGES);
      const response = dice.weighted([
        [200, 800],
        [304, 110],
        [302, 45],
        [404, 40],
        [500, 5],
      ]);
      const method = dice.chance(0.02) ? 'HEAD' : 'GET';
      return {
        host: dice.popular(hosts),
        time: start + second,
        method,
        url: response === 404 ? dice.popular(MISSING_PAGES) : url,
        response,
        bytes: method === 'HEAD' ? 0 : response === 200 ? size : response === 302 ? dice.between(60, 110) : 0,
      };
    });
}

/** The log lab's layout. */
export function labLog(): string[] {
  const dice = new Dice(1);
  const hosts = dice.list(240, (at) => `${dice.pick(['dial', 'lab', 'proxy', 'ws'])}${at + 1}.example.${dice.pick(['com', 'net', 'org'])}`);
  const rows = requests(dice, 3000, Date.UTC(1995, 7, 1) / 1000, hosts).map(
    ({ host, time, method, url, response, bytes }) => [host, '-', time, method, url, response, bytes, '', ''],
  );
  const header = ['host', 'logname', 'time', 'method', 'url', 'response', 'bytes', 'referer', 'useragent'];
  return [header, ...rows].map((row) => row.join('\t'));
}

const AGENTS = [
  'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Mobile/15E148',
  'curl/8.5.0',
  'ExampleBot/1.2 (+https://bot.example.org/)',
];
const REFERERS = ['-', 'https://www.example.com/', 'https://search.example.net/?q=launch+date'];

/** The Combined format of Apache and nginx. */
export function accessLog(): string[] {
  const dice = new Dice(2);
  const hosts = dice.list(90, () => `${dice.pick(['192.0.2', '198.51.100', '203.0.113'])}.${dice.between(1, 254)}`);
  return requests(dice, 800, Date.UTC(2025, 2, 14) / 1000, hosts).map(({ host, time, method, url, response, bytes }) => {
    const [, day, month, year, clock] = new Date(time * 1000).toUTCString().split(' ');
    const request = `"${method} ${url} HTTP/1.1" ${response} ${bytes || '-'}`;
    return `${host} - - [${day}/${month}/${year}:${clock} +0000] ${request} "${dice.popular(REFERERS)}" "${dice.popular(AGENTS)}"`;
  });
}
