import { nestedColumn } from '../columns/nested';
import { countRows, type Table } from '../columns/table';
import type { Dataset } from './dataset';

let created = 0;

/** A table in memory as a dataset, which books no bytes as read. */
export function memoryDataset(label: string, { schema, batches }: Table): Dataset {
  return {
    source: { paths: [], label },
    version: `memory-${++created}`,
    info: {
      schema,
      isSampled: false,
      rowCount: countRows(batches),
      files: [],
      byteSize: 0,
      options: { inputFormat: 'parquet' },
      notices: [],
    },
    async scan({ paths, limit = Infinity }, sink, context) {
      let given = 0;
      for (const { rowCount, columns } of batches) {
        if (given >= limit) break;
        const picked = paths.map(([name, ...inner]) => {
          const at = schema.findIndex((member) => member.name === name);
          return nestedColumn(columns[at]!, rowCount, schema[at]!.type, inner);
        });
        given += rowCount;
        context.rowsRead += rowCount;
        await sink({ rowCount, columns: picked });
      }
    },
  };
}
