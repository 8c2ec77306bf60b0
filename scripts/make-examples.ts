// Writes the data in examples/. All of it is made up, and the same on every run.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RunContext } from '../src/core/run-context';
import { writeTable } from '../src/core/write/write-table';
import { nodeHost } from '../src/node/host';
import { friends, orders, ratings, sales, story, weather } from './examples/course';
import { accessLog, labLog } from './examples/logs';
import { rawTweets } from './examples/tweets';
import { ROOT } from './project';

const directory = process.argv[2] ?? join(ROOT, 'examples');

const LINES: Record<string, string[]> = {
  'web-log.tsv': labLog(),
  'access.log': accessLog(),
  'tweets-raw.json': rawTweets(),
  'ratings.data': ratings(),
  'friends.csv': friends(),
  'weather.csv': weather(),
  'orders.csv': orders(),
  'story.txt': story(),
};

await mkdir(directory, { recursive: true });
for (const [name, lines] of Object.entries(LINES)) await writeFile(join(directory, name), `${lines.join('\n')}\n`);
await writeTable(
  { table: sales(), target: join(directory, 'sales.parquet'), format: 'parquet' },
  nodeHost(),
  new RunContext(),
);
