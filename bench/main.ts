import { join } from 'node:path';
import { InvalidArgumentError, Option, program } from 'commander';
import { ROOT } from '../scripts/project';
import { Bench } from './bench';
import { conditions, type ResultTable, sectionMarkdown, tally, tidy, writeParts } from './report';
import { COLD_SECTIONS } from './sections/cold';
import { HOST_SECTION } from './sections/host';
import { LANGUAGE_SECTION } from './sections/language';
import { LOADED_SECTIONS } from './sections/loaded';
import { SCALE_SECTION } from './sections/scale';
import { ENGINES, PEERS, type Settings } from './settings';

const PAGE = join(ROOT, 'docs', 'performance.md');
const SECTIONS = [...COLD_SECTIONS, ...LOADED_SECTIONS, LANGUAGE_SECTION, HOST_SECTION, SCALE_SECTION];

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a number above 0.');
}

const names = SECTIONS.map(({ name }) => name);
const options = program
  .name('npm run bench --')
  .description('Builds Firesteel and measures it beside its peers. Data and peers are kept in the cache folder.')
  .addOption(
    new Option('-s, --sections <names...>', 'what to measure')
      .choices(names)
      .default(names.slice(0, -1), 'all but scale'),
  )
  .option('-o, --only <pattern>', 'only the rows whose name matches', (text) => new RegExp(text), /./)
  .addOption(
    new Option('-p, --peers <names...>', 'who else runs')
      .choices([...Object.keys(PEERS), 'none'])
      .default(Object.keys(PEERS), 'all'),
  )
  .addOption(new Option('-e, --engines <names...>', 'our engines').choices(ENGINES).default(ENGINES, 'both'))
  .option('-r, --rounds <count>', 'how often each contestant runs each row', (text) => Math.ceil(positive(text)), 5)
  .option('--size <factor>', 'times the standard size of 1.9 million log rows and 100,000 tweets', positive, 1)
  .option('--scale', 'also measure at ten times the size, which needs 6 GB of disk')
  .option('--write', 'put the tables into docs/performance.md')
  .parse()
  .opts<Settings & { sections: string[]; scale?: boolean; write?: boolean }>();

const bench = new Bench(options);
process.on('exit', () => bench.removeScratch());
process.on('SIGINT', () => process.exit(130));
await bench.build();

const tables: ResultTable[] = [];
const parts = new Map([['conditions', conditions(options)]]);
for (const section of SECTIONS) {
  if (!options.sections.includes(section.name) && !(options.scale && section === SCALE_SECTION)) continue;
  console.error(`${section.name}:`);
  const [table] = await bench.attempt(section.name, async () => [await section.measure(bench)]);
  await bench.stopContestants();
  if (!table?.rows.length) continue;
  tables.push(table);
  parts.set(section.name, sectionMarkdown(section.title, table));
  console.log(await tidy(parts.get(section.name)!, PAGE));
}
console.log(`${conditions(options)}\n${tally(tables)}`);

if (bench.failures.length > 0) {
  console.error(['', 'These gave no figure, so nothing was written:', ...bench.failures].join('\n'));
  process.exitCode = 1;
} else if (options.write) {
  await writeParts(PAGE, parts);
}
