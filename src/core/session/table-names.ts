import { firstTableNames } from '../operations/job';
import type { DatasetInfo, Source } from '../read/dataset';

/** `nasa_19950801` for `logs/nasa_19950801.tsv.gz`. A glob or a selection of files is named after its folder. */
export function stemOf({ paths, label }: Source): string {
  const parts = (paths[0] ?? label).split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const isOne = (part: string): boolean => !/[*?]/.test(part);
  const name = parts.slice(0, paths.length > 1 ? -1 : undefined).findLast(isOne) ?? 't';
  return name.replace(/\.(?:gz|bz2|zstd?)$/i, '').replace(/(?<=.)\.[^.]*$/, '');
}

/**
 * The tables of a query by name. A stem that needs backticks also answers with underscores for its odd characters,
 * and one that is taken gets a number. `t` and the labs' names go to the first, unless a file has them as its stem.
 */
export function namedTables<Entry extends { readonly source: Source; readonly info: Pick<DatasetInfo, 'schema'> }>(
  datasets: readonly Entry[],
): Map<string, Entry> {
  const tables = new Map<string, Entry>();
  const isFree = (name: string): boolean =>
    ![...tables.keys()].some((taken) => taken.toLowerCase() === name.toLowerCase());
  const offer = (name: string, dataset: Entry): void => void (isFree(name) && tables.set(name, dataset));
  for (const dataset of datasets) {
    const stem = stemOf(dataset.source);
    let name = stem;
    for (let number = 2; !isFree(name); number++) name = `${stem}_${number}`;
    tables.set(name, dataset);
  }
  for (const [name, dataset] of [...tables]) offer(name.replace(/\W/g, '_'), dataset);
  const [first] = datasets;
  for (const name of first ? firstTableNames(first.info.schema) : []) offer(name, first!);
  return tables;
}
