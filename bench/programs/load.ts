// Usage: load.mjs DIST FILE. Times the reading and loading of a query's columns, with nothing computed in the scan.
import { createSqliteEngine } from '../../src/core/engines/sqlite/engine';
import { openDataset } from '../../src/core/read/open';
import { RunContext } from '../../src/core/run-context';
import { nodeHost } from '../../src/node/host';
import { cellsOf } from '../answers';
import { serve } from './serve';

const [dist, path] = process.argv.slice(2) as [string, string];
const host = nodeHost(dist);

await serve(async ({ check }) => {
  const context = new RunContext();
  const dataset = await context.during('read', () => openDataset({ paths: [path], label: path }, host));
  const catalog = { tables: new Map([['t', dataset]]), open: () => Promise.resolve(dataset) };
  const [output] = await createSqliteEngine(host, { pushdown: false }).run(check!, catalog, context);
  const { read, load } = context.timings().phaseMs;
  return {
    seconds: (read + load) / 1000,
    answer: cellsOf(output!.table),
    detail: `read ${read | 0} load ${load | 0} ms`,
  };
});
