import { Random } from './random';

/** July 1995, the span of the lab's large log. */
export const FIRST_SECOND = 804_571_201;
const SECONDS = 2_380_000;
const ROWS_PER_HOST = 23.5;
const OPEN_VISITS = 60;

function responseCode(random: Random): number {
  const draw = random.next();
  if (draw < 0.8995) return 200;
  if (draw < 0.9695) return 304;
  if (draw < 0.994) return 302;
  return draw < 0.9999 ? 404 : random.pick([500, 403, 501, 400]);
}

/** The lines of a web log in the lab's layout: visitors come and go, and a few hosts and pages get most traffic. */
export function* logLines(rowCount: number): Generator<string> {
  const random = new Random(1995);
  const domains = random.list(6000, () => `${random.word()}.${random.popular(['com', 'edu', 'net', 'gov', 'co.uk'])}`);
  const hosts = random.list(Math.ceil(rowCount / ROWS_PER_HOST), (at) =>
    random.chance(0.25)
      ? random.list(4, () => 1 + random.below(223)).join('.')
      : `${random.word()}${at % 100}.${random.popular(domains, 3)}`,
  );
  const folders = random.list(300, () => random.list(1 + random.below(4), () => random.word()).join('/'));
  const pages = random.list(21_000, () => ({
    url: `/${random.popular(folders)}/${random.word()}.${random.popular(['gif', 'html', 'jpg', 'txt', 'mpg'])}`,
    bytes: 200 + random.rank(random.chance(0.02) ? 1_500_000 : 90_000, 400),
  }));
  let newcomers = 0;
  const nextVisitor = (): string =>
    random.chance(0.4) ? hosts[newcomers++ % hosts.length]! : random.popular(hosts, 4);
  const visits = random.list(OPEN_VISITS, nextVisitor);

  yield 'host\tlogname\ttime\tmethod\turl\tresponse\tbytes\treferer\tuseragent';
  for (let row = 0; row < rowCount; row++) {
    const visit = random.below(OPEN_VISITS);
    if (random.chance(0.105)) visits[visit] = nextVisitor();
    const time = FIRST_SECOND + Math.floor(((row + random.next()) / rowCount) * SECONDS);
    const method = random.chance(0.998) ? 'GET' : random.popular(['HEAD', 'POST']);
    const page = random.popular(pages, 0.5);
    const code = responseCode(random);
    const whole = random.chance(0.97) ? page.bytes : random.below(page.bytes);
    const bytes = code === 200 ? whole : code === 302 ? 60 + random.below(60) : 0;
    yield `${visits[visit]}\t-\t${time}\t${method}\t${page.url}\t${code}\t${bytes}\t\t`;
  }
}
