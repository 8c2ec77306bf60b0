import type { Dataset } from '../read/dataset';
import { quoteName } from '../schema/type-names';
import type { Field } from '../schema/types';
import { type Named, shownColumns, tableName } from '../sql/analyze/scope';
import type { Expression } from '../sql/expressions/expression';
import { findFunction } from '../sql/functions/registry';
import { splitStatements, type Token, tokenize } from '../sql/syntax/tokens';
import { counted } from '../view/numbers';
import { shortened, valueText } from '../view/page';
import type { Hover, Position } from './api';
import { briefType, fieldsOf } from './brief-type';
import type { ColumnSample } from './data/column-sample';
import type { DataFiles } from './data/data-files';
import { type Focus, focusOn } from './focus';
import { type Meaning, meaningAt } from './lookup';
import { codeBlock, functionMarkdown, paragraphs } from './markdown';
import { originOf } from './observe';
import { touches } from './spans';
import { isSymbol, spanOf } from './statements';

const MOST_FIELDS = 40;
const MOST_VALUES = 5;
const LONGEST_VALUE = 70;

function fieldList(fields: readonly Pick<Field, 'name' | 'type'>[]): string | undefined {
  const shown = fields
    .slice(0, MOST_FIELDS)
    .map(({ name, type }) => [shortened(quoteName(name), 40), briefType(type)] as const);
  const width = Math.max(...shown.map(([name]) => name.length));
  const more = fields.length > MOST_FIELDS ? [`… and ${fields.length - MOST_FIELDS} more`] : [];
  return fields.length > 0
    ? codeBlock([...shown.map(([name, type]) => `${name.padEnd(width)}  ${type}`), ...more])
    : undefined;
}

function columnList(columns: readonly Named[]): string | undefined {
  return fieldList(columns.map(({ name, expression: { type } }) => ({ name, type })));
}

function sampleMarkdown({ type, rowCount, isWholeFile, nullCount, distinctCount, frequent }: ColumnSample): string {
  const rows = `${isWholeFile ? 'In all' : 'In the first'} ${counted(rowCount, 'row')}`;
  const nulls = nullCount === 0 ? 'no nulls' : counted(nullCount, 'null');
  if (fieldsOf(type).length > 0) return `${rows}: ${nulls}.`;
  const width = String(frequent[0]?.count).length;
  const lines = frequent.slice(0, MOST_VALUES).map(({ value, count }) => {
    const text = shortened(valueText(value, type), LONGEST_VALUE);
    return `${String(count).padStart(width)} × ${type.kind === 'string' ? `'${text}'` : text}`;
  });
  return paragraphs(
    `${rows}: ${nulls}, ${counted(distinctCount, 'distinct value')}.`,
    lines.length > 0 && codeBlock(lines),
  );
}

function valueMarkdown(name: string, { type, nullable }: Expression, sample?: ColumnSample): string {
  const heading = codeBlock([`${name}: ${briefType(type)}${nullable ? '' : ' not null'}`], 'firesteel-sql');
  return paragraphs(heading, sample && sampleMarkdown(sample), fieldList(fieldsOf(type)));
}

function datasetMarkdown(dataset: Dataset, { tables }: Focus): string {
  const { schema, rowCount, isSampled, files } = dataset.info;
  const names = [...tables.analysis.tables.values()].filter(
    (table) => table.kind === 'dataset' && table.dataset === dataset,
  );
  const heading = [
    ...(names.length > 0 ? [names.map((table) => quoteName(tableName(table))).join(', ')] : []),
    dataset.source.label,
  ];
  const rows = rowCount === undefined || files.length === 0 ? '' : `, ${counted(rowCount, 'row')}`;
  const size = `${counted(schema.length, 'column')}${isSampled ? ' in the first rows' : rows}.`;
  return paragraphs(codeBlock(heading), size, fieldList(schema));
}

async function meaningMarkdown(meaning: Meaning, focus: Focus): Promise<string> {
  switch (meaning.kind) {
    case 'name': {
      const { named, fields, expression } = meaning.use;
      const origin = originOf(meaning.use);
      const sample = origin && (await focus.tables.data.sample(origin.dataset, origin.path));
      return valueMarkdown([named.name, ...fields].map(quoteName).join('.'), expression, sample);
    }
    case 'alias':
      return valueMarkdown(quoteName(meaning.name), meaning.expression);
    case 'qualifier':
      return paragraphs(codeBlock([quoteName(meaning.name)]), columnList(meaning.columns));
    case 'table': {
      const { table, relation } = meaning.use;
      if (table.kind === 'dataset') return datasetMarkdown(table.dataset, focus);
      const heading = `${table.kind === 'cte' ? 'WITH' : 'VIEW'} ${quoteName(tableName(table))}`;
      return paragraphs(codeBlock([heading], 'firesteel-sql'), columnList(shownColumns(relation.columns)));
    }
  }
}

function functionHover(tokens: readonly Token[], offset: number, { observation }: Focus): Hover | undefined {
  const token = tokens.find((it, at) => it.kind === 'word' && touches(it, offset) && isSymbol(tokens[at + 1], '('));
  const definition = token && findFunction(token.text);
  if (!definition) return undefined;
  const call = [...(observation?.expressions ?? [])].find(
    ([node]) => node.kind === 'call' && node.name.span.start === token.start,
  );
  const gives = call && call[1].type.kind !== 'void' ? `: ${briefType(call[1].type)}` : '';
  const heading = codeBlock([`${token.text}(${definition.parameters})${gives}`], 'firesteel-sql');
  return { span: spanOf([token]), markdown: paragraphs(heading, functionMarkdown(definition)) };
}

export async function hover(position: Position, data: DataFiles): Promise<Hover | undefined> {
  const { document, offset } = position;
  const tokens = tokenize(document.text);
  const focus = await focusOn(position, splitStatements(tokens), data);
  for (const [dataset, span] of focus.tables.header) {
    if (touches(span, offset)) return { span, markdown: datasetMarkdown(dataset, focus) };
  }
  const meaning = meaningAt(offset, focus);
  return meaning
    ? { span: meaning.span, markdown: await meaningMarkdown(meaning, focus) }
    : functionHover(tokens, offset, focus);
}
