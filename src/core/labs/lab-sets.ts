import type { OperationGroup } from '../operations/operation';

export interface Lab {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly group: OperationGroup;
}

export const LABS = [
  {
    id: 'logs',
    title: 'Log lab',
    description: 'A1 to A7 in one pass, and B1 to B8 in SQL',
    group: 'Logs',
  },
  {
    id: 'tweets',
    title: 'Tweet lab',
    description: 'Preprocess, then each analysis on raw JSON, cleaned JSON and Parquet',
    group: 'Tweets',
  },
  {
    id: 'course',
    title: 'Spark course',
    description: "The course's operations that fit the file",
    group: 'Course',
  },
] as const satisfies readonly Lab[];

export type LabId = (typeof LABS)[number]['id'];
