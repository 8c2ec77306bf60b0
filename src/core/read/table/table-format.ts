import type { Notice } from '../../result';
import { field, type FieldPath, type Schema } from '../../schema/types';
import type { BlockResult } from '../blocks/task';
import { type Evidence, isEmpty, isText, merged, TEXT } from '../cells/evidence';
import { AS_TEXT, conventionsOf, evidenceOfOptions, type Verdict, verdictOn } from '../cells/reading';
import type { DatasetInfo, InputFormat, ReadOptions } from '../dataset';
import type { DataFile } from '../files/listing';
import { CORRUPT_RECORD, freeName } from '../names';
import { Fault } from '../scanner/codes';
import { type FormatFile, Misread, type TextFormat } from '../text/format';
import type { TableFindings, TablePlan } from './decode-table';
import { delimitedLayout, LOG_LAYOUT, type TableLayout, TEXT_LAYOUT } from './layout';
import { doubtNotices, misfitNotices, titleNotice, totalNotice } from './notices';

export interface TableColumn {
  readonly name: string;
  evidence: Evidence;
  misfit?: string;
  /** Whether it may be no column, but what follows a delimiter at the end of each line. */
  readonly isTrailing: boolean;
}

const NEEDS_CORRUPT_COLUMN: readonly Fault[] = [Fault.Unreadable, Fault.TooManyFields, Fault.CutShort];

/** Delimited text, access logs and plain text. The columns of several files are matched by name. */
export class TableFormat implements TextFormat {
  /** By name in lower case. */
  private readonly columns = new Map<string, TableColumn>();
  private readonly fileNotices = new Map<string, Notice>();
  private first: TableLayout | undefined;
  private hasCorruptRows = false;
  private judged: Map<TableColumn, Verdict> | undefined;

  constructor(
    private readonly format: Exclude<InputFormat, 'json' | 'parquet'>,
    private readonly given: ReadOptions,
  ) {}

  get schema(): Schema {
    const shown = [...this.verdicts].filter(([{ isTrailing, evidence }]) => !isTrailing || !isEmpty(evidence));
    const fields = shown.map(([{ name }, { reading }]) => field(name, reading.type));
    return this.hasCorruptRows ? [...fields, field(this.corruptName, AS_TEXT.type)] : fields;
  }

  get options(): DatasetInfo['options'] {
    const { delimiter } = this.first!.options;
    if (delimiter === undefined) return { inputFormat: this.format };
    const readings = [...this.verdicts.values()].map(({ reading }) => reading);
    const { nullValue, inferSchema = true } = this.given;
    // Where the columns differ, no one option says how they are read.
    const marks = new Set(readings.flatMap((it) => it.decimalMark ?? []));
    const orders = new Set(readings.flatMap((it) => it.dateOrder ?? []));
    const decimalMark = this.given.decimalMark ?? (marks.size > 1 ? undefined : ([...marks][0] ?? '.'));
    const dateOrder = this.given.dateOrder ?? (orders.size > 1 ? undefined : [...orders][0]);
    return {
      inputFormat: delimiter === '\t' ? 'tsv' : 'csv',
      ...this.first!.options,
      ...(decimalMark && { decimalMark }),
      ...(dateOrder && { dateOrder }),
      ...(nullValue && { nullValue }),
      inferSchema,
    };
  }

  get notices(): Notice[] {
    const doubts = doubtNotices([...this.verdicts].filter(([, { doubt }]) => doubt && !this.given[doubt]));
    return [...[...this.fileNotices.values()].slice(0, 3), ...doubts, ...misfitNotices([...this.columns.values()])];
  }

  signature(paths: readonly FieldPath[]): string {
    return JSON.stringify(paths.map(([name]) => this.readingOf(name!)));
  }

  open(file: DataFile, head: string, options: ReadOptions): FormatFile {
    const layout = this.layoutOf(file, head, options);
    this.first ??= layout;
    const start = this.given.inferSchema === false ? TEXT : evidenceOfOptions(this.given);
    const columns = layout.names.map((name, position) => {
      const isTrailing = position === layout.names.length - 1 && layout.endsUnnamed === true;
      const column = this.columns.get(name.toLowerCase()) ?? {
        name,
        evidence: layout.evidence?.[position] ?? start,
        isTrailing,
      };
      this.columns.set(name.toLowerCase(), column);
      return column;
    });
    this.judged = undefined;
    if (layout.titleLines?.length) this.fileNotices.set(`title ${file.path}`, titleNotice(file, layout.titleLines));

    const positions = new Map(columns.map(({ name }, position) => [name, position]));
    const plan = (paths: readonly FieldPath[], infers: boolean): TablePlan => ({
      kind: 'table',
      syntax: layout.syntax,
      evidence: columns.map(({ evidence }) => (infers && !isText(evidence) ? evidence : undefined)),
      wanted: paths.map(([name]) => ({
        position: positions.get(name!) ?? (name === this.corruptName ? columns.length : -1),
        reading: this.readingOf(name!),
      })),
    });
    let lastLabel: string | null | undefined;
    const learn = (result: BlockResult, _isFirst: boolean, isLast: boolean): void => {
      const findings = result.findings as TableFindings;
      if (findings.needsBackslashEscape) throw new Misread({ escape: '\\' }, file);
      this.hasCorruptRows ||= result.faults.some(({ kind }) => NEEDS_CORRUPT_COLUMN.includes(kind));
      this.learnTypes(columns, findings);
      if (findings.lastLabel !== undefined) lastLabel = findings.lastLabel;
      const total = isLast && layout.syntax.kind === 'delimited' && columns.length > 1 && totalNotice(file, lastLabel);
      if (total) this.fileNotices.set(`total ${file.path}`, total);
    };
    return { skippedLines: layout.skippedLines, recordStart: '', plan, learn };
  }

  private layoutOf(file: DataFile, head: string, options: ReadOptions): TableLayout {
    if (this.format === 'log' || this.format === 'text') {
      return { ...(this.format === 'log' ? LOG_LAYOUT : TEXT_LAYOUT), skippedLines: options.skipLines ?? 0 };
    }
    const layout = delimitedLayout(head, file.label, options, this.format === 'tsv' ? '\t' : ',', this.first);
    // Each part of a table repeats its header, so what no other part repeats was a row.
    if (this.first?.isHeaderAssumed && !layout.options.header) throw new Misread({ header: false });
    return layout;
  }

  private learnTypes(columns: readonly TableColumn[], { evidence, misfits }: TableFindings): void {
    for (const { position, text } of misfits)
      if (!isText(columns[position]!.evidence)) columns[position]!.misfit = text;
    columns.forEach((column, position) => {
      const now = merged(column.evidence, evidence[position] ?? column.evidence);
      if (now.fits !== column.evidence.fits || now.digits !== column.evidence.digits) this.judged = undefined;
      column.evidence = now;
    });
  }

  private get verdicts(): Map<TableColumn, Verdict> {
    if (this.judged) return this.judged;
    const columns = [...this.columns.values()];
    const conventions = conventionsOf(
      columns.map(({ evidence }) => evidence),
      this.first?.options.delimiter,
    );
    return (this.judged = new Map(columns.map((column) => [column, verdictOn(column.evidence, conventions)])));
  }

  private get corruptName(): string {
    return freeName(CORRUPT_RECORD, this.columns);
  }

  private readingOf(name: string): Verdict['reading'] {
    return this.verdicts.get(this.columns.get(name.toLowerCase())!)?.reading ?? AS_TEXT;
  }
}
