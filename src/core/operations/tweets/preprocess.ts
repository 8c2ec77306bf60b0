import { tableOf } from '../../columns/table';
import { schemaTree } from '../../schema/tree';
import { field, fieldAt, type FieldPath, LONG, type Schema, STRING } from '../../schema/types';
import { showTable } from '../../write/show';
import { aliased } from '../binding';
import type { Job, Preparation } from '../operation';
import { lines } from '../report';
import type { Role } from '../role';
import { COUNTRY, FOLLOWERS, HASHTAGS, LANG, STATUSES } from './roles';

const ID: Role = { name: 'tweet_id', description: "a tweet's id", kind: 'key', names: ['id'] };
const TEXT: Role = { name: 'tweet_text', description: "a tweet's text", kind: 'text', names: ['text', 'full_text'] };
const PLACE_NAME: Role = { name: 'place_name', description: "a place's name", kind: 'text', names: ['place.name'] };
const PLACE_TYPE: Role = {
  name: 'place_type',
  description: "a place's type",
  kind: 'text',
  names: ['place.place_type'],
};
const USER_ID: Role = { name: 'user_id', description: "a user's id", kind: 'key', names: ['user.id'] };
const MILLISECONDS: Role = {
  name: 'timestamp_ms',
  description: "a raw tweet's time in milliseconds",
  kind: 'number',
  names: ['timestamp_ms'],
  textAs: LONG,
};

function sql({ table, column }: Job): string {
  const as = (role: Role, name: string): string => `${column(role).sql} AS ${name}`;
  const milliseconds = column(MILLISECONDS);
  const whole = milliseconds.type.kind === 'long' ? milliseconds.sql : `cast(${milliseconds.sql} AS BIGINT)`;
  return `SELECT
  ${aliased(column(ID).sql, 'id')},
  ${aliased(column(TEXT).sql, 'text')},
  struct(${as(COUNTRY, 'country_code')}, ${as(PLACE_NAME, 'name')}, ${as(PLACE_TYPE, 'place_type')}) AS place,
  struct(${as(FOLLOWERS, 'followers_count')}, ${as(STATUSES, 'statuses_count')}, ${as(USER_ID, 'id')}) AS user,
  timestamp_millis(${whole}) AS time,
  ${aliased(column(HASHTAGS).sql, 'hashtags')},
  ${aliased(column(LANG).sql, 'lang')}
FROM ${table}`;
}

/** The seven columns under their new names, but still whole. */
function keptSchema(source: Schema, { column }: Job): Schema {
  const paths: Record<string, FieldPath> = {
    id: column(ID).path,
    text: column(TEXT).path,
    place: column(COUNTRY).path.slice(0, 1),
    user: column(FOLLOWERS).path.slice(0, 1),
    time: column(MILLISECONDS).path,
    hashtags: column(HASHTAGS).path,
    lang: column(LANG).path,
  };
  return Object.entries(paths).map(([name, path]) => ({ ...fieldAt(source, path)!, name }));
}

export const preprocess: Preparation = {
  kind: 'preparation',
  name: 'preprocess',
  title: 'Preprocess',
  group: 'Tweets',
  description: 'Cleans raw tweets and writes them as JSON and as Parquet.',
  roles: [ID, TEXT, COUNTRY, PLACE_NAME, PLACE_TYPE, FOLLOWERS, STATUSES, USER_ID, MILLISECONDS, HASHTAGS, LANG],
  parameters: [],
  engines: ['sql', 'spark'],
  outputs: [
    { name: 'tweets.json', partName: 'part-00000.json', format: 'jsonl' },
    { name: 'tweets.parquet', partName: 'part-00000.snappy.parquet', format: 'parquet' },
  ],
  sql,
  report: ({ sourceSchema, firstRows, sizes }, job) =>
    lines(...[sourceSchema, keptSchema(sourceSchema, job), firstRows.schema].map(schemaTree)) +
    showTable(firstRows) +
    lines(...sizes.map(({ label, bytes }) => `Size of '${label}' is ${bytes} bytes`)),
  chart: ({ sizes }) => ({
    kind: 'bars',
    x: 'form',
    y: ['bytes'],
    caption: 'Size on disk',
    table: tableOf(
      [field('form', STRING), field('bytes', LONG)],
      sizes.map(({ label, bytes }) => [label, BigInt(bytes)]),
    ),
  }),
};
