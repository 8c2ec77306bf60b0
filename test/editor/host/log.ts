import { writeFileSync } from 'node:fs';
import { pathOf } from './support';

/** Writes a log in the lab's layout, with one row for each code. Row `n` has the time 1000 + n and 10 bytes. */
export function writeLog(name: string, codes: readonly number[]) {
  const header = 'host\tlogname\ttime\tmethod\turl\tresponse\tbytes\treferer\tuseragent\n';
  const rows = codes.map((code, at) => `host${at % 2}\t-\t${1000 + at}\tGET\t/\t${code}\t10\t\t\n`);
  writeFileSync(pathOf(name), header + rows.join(''));
}
