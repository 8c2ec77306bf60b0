import type { RunOutput } from '../../src/protocol/work';

/** What fixtures/output-v1.bin holds: one column of each layout. */
export const SAMPLE_OUTPUT: RunOutput = {
  results: [
    {
      engine: 'sql',
      table: {
        schema: [
          { name: 'code', type: { kind: 'integer' }, nullable: true },
          { name: 'id', type: { kind: 'long' }, nullable: false },
          { name: 'host', type: { kind: 'string' }, nullable: true },
          { name: 'tags', type: { kind: 'array', element: { kind: 'string' }, containsNull: true }, nullable: true },
        ],
        batches: [
          {
            rowCount: 2,
            columns: [
              { layout: 'number', data: Int32Array.of(200, 0), nulls: Uint8Array.of(0, 1) },
              { layout: 'bigint', data: BigInt64Array.of(9007199254740993n, -1n), nulls: undefined },
              {
                layout: 'text',
                codes: Int32Array.of(0, -1),
                dictionary: { bytes: Uint8Array.of(97), offsets: Int32Array.of(0, 1) },
              },
              { layout: 'values', data: [['x', null], null] },
            ],
          },
        ],
      },
      text: 'Code,Count\n',
      notices: [{ message: 'One row could not be read.' }],
      timings: { phaseMs: { read: 1, load: 2, query: 3, write: 0 }, totalMs: 6, rowsRead: 2, bytesRead: 40 },
    },
  ],
  inputs: [],
};
