import { FiresteelError } from '../../errors';
import type { Host } from '../../host';
import type { ReadOptions } from '../dataset';
import type { DataFile } from '../files/listing';
import { JsonFormat } from '../json/json-format';
import type { Reader } from '../reader';
import { TableFormat } from '../table/table-format';
import { detectFormat, formatOfName, type TextFormatName } from './detect';
import type { FaultLog } from './faults';
import type { FormatFile, TextFormat } from './format';
import { TextFile } from './text-file';

export interface TextSource {
  readonly files: readonly DataFile[];
  readonly label: string;
  readonly options: ReadOptions;
  readonly host: Host;
}

export interface Part {
  readonly text: TextFile;
  readonly format: FormatFile;
}

/** The options that earlier readings have led to, for a file or, under undefined, for all. */
export type Guesses = ReadonlyMap<DataFile | undefined, ReadOptions>;

const KINDS: Record<TextFormatName, string> = {
  csv: 'delimited text',
  tsv: 'delimited text',
  json: 'JSON',
  log: 'an access log',
  text: 'plain text',
};
const MOST_FILE_NOTICES = 3;

/** All that is known of a table in text files, on one set of guesses. Files are looked at when a scan reaches them. */
export class TextTable {
  private readonly parts = new Map<DataFile, Promise<Part | undefined>>();
  private readonly texts: TextFile[] = [];
  private first: { readonly name: TextFormatName; readonly label: string; readonly format: TextFormat } | undefined;

  constructor(
    readonly source: TextSource,
    readonly guesses: Guesses,
  ) {}

  /** Undefined until a file with any text has been looked at. */
  get format(): TextFormat | undefined {
    return this.texts.length > 0 ? this.first!.format : undefined;
  }

  /** Undefined for a file of blank lines. */
  partOf(file: DataFile): Promise<Part | undefined> {
    if (!this.parts.has(file)) {
      const part = this.openPart(file);
      this.parts.set(file, part);
      part.catch(() => this.parts.delete(file));
    }
    return this.parts.get(file)!;
  }

  /** `rowCount` is known once all has been read. */
  info(faults: FaultLog, rowCount: number | undefined): Reader['info'] {
    const { format } = this.first!;
    const { encoding, compression } = this.texts[0]!;
    const fileNotices = this.texts.flatMap((text) => text.notices).slice(0, MOST_FILE_NOTICES);
    return {
      schema: format.schema,
      isSampled: rowCount === undefined,
      ...(rowCount !== undefined && { rowCount }),
      options: { ...format.options, encoding },
      ...(compression && { compression }),
      notices: [...faults.notices(rowCount !== undefined), ...fileNotices, ...format.notices],
    };
  }

  private async openPart(file: DataFile): Promise<Part | undefined> {
    const { options, host } = this.source;
    const text = new TextFile(file, options, { ...this.guesses.get(undefined), ...this.guesses.get(file) }, host);
    const head = await text.head();
    if (head.trim() === '' && head.length < 1 << 14 && this.first?.name !== 'text') return undefined;
    const fileName = host.files.basename(file.path);
    const name = detectFormat(head, fileName, options);
    this.first ??= {
      name,
      label: file.label,
      format: name === 'json' ? new JsonFormat() : new TableFormat(name, options),
    };
    // Too few lines can look like plain text, and plain text like a table.
    const isUnsure = !formatOfName(fileName) && [name, this.first.name].every((it) => it !== 'json' && it !== 'log');
    if (KINDS[name] !== KINDS[this.first.name] && !isUnsure) {
      throw new FiresteelError(
        'input',
        `'${this.first.label}' is ${KINDS[this.first.name]} but '${file.label}' is ${KINDS[name]}; choose files of one kind, or set the input-format option.`,
      );
    }
    const format = this.first.format.open(file, head, text.options);
    this.texts.push(text);
    return { text, format };
  }
}
