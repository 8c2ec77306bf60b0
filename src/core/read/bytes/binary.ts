import { FiresteelError } from '../../errors';
import { byteString } from '../../values/bytes';

const SAVE_AS_CSV = 'save the sheet as CSV';
const UNPACK = 'unpack it first';
const CONVERT = 'convert it to Parquet, CSV or JSON';

/** Files that people may expect to work, by their first bytes. */
const KNOWN: readonly (readonly [start: string, kind: string, advice: string])[] = [
  ['PK\x03\x04', 'a ZIP archive or an Excel workbook', `${UNPACK}, or ${SAVE_AS_CSV}`],
  ['\xd0\xcf\x11\xe0', 'an old Excel or Office file', SAVE_AS_CSV],
  ['\xfd7zXZ\0', 'an xz archive', UNPACK],
  ['7z\xbc\xaf', 'a 7z archive', UNPACK],
  ['\x04\x22\x4d\x18', 'an LZ4 archive', UNPACK],
  ['\x1f\x8b', 'an archive inside an archive', UNPACK],
  ['PAR1\x15', 'a Parquet file inside an archive', UNPACK],
  ['Obj\x01', 'an Avro file', CONVERT],
  ['ORC\x0a\x06', 'an ORC file', CONVERT],
  ['ARROW1\0', 'an Arrow file', CONVERT],
  ['SQLite format 3\0', 'an SQLite database', 'export a table as CSV'],
  ['%PDF-', 'a PDF document', 'choose a data file'],
];
const TAR_MARK_AT = 257;
const TEXT_CONTROLS = new Set([0x01, 0x09, 0x0a, 0x0c, 0x0d, 0x1a, 0x1b, 0x1e, 0x1f]);

/** Throws if the start of a file is of a known other kind. */
export function refuseKnownKinds(head: Uint8Array, label: string): void {
  const start = byteString(head.subarray(0, TAR_MARK_AT + 8));
  const isTar = start.startsWith('ustar', TAR_MARK_AT) && start.includes('\0');
  const [, kind, advice] = isTar
    ? ['', 'a tar archive', UNPACK]
    : (KNOWN.find(([mark]) => start.startsWith(mark)) ?? []);
  if (kind) throw new FiresteelError('input', `'${label}' is ${kind}, which Firesteel does not read; ${advice}.`);
}

/** Throws unless the start of a file, in any encoding that keeps ASCII, could be text. */
export function refuseBinary(head: Uint8Array, label: string): void {
  const sample = head.subarray(0, 8192);
  const controls = sample.filter((byte) => byte < 0x20 && !TEXT_CONTROLS.has(byte));
  const zeros = controls.filter((byte) => byte === 0).length;
  // Fixed-width exports pad their text with zeros.
  if ((controls.length - zeros) * 25 > sample.length || zeros * 3 > sample.length) {
    throw new FiresteelError(
      'input',
      `'${label}' is a binary file; Firesteel reads delimited text, JSON, Parquet, access logs and plain text.`,
    );
  }
}
