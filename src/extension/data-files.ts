// Which names get the Firesteel menu. The readers go by content, so the palette can open any other file too.

const EXTENSIONS = 'csv tsv tab psv json jsonl ndjson parquet log txt data dat gz bz2 zst zstd'.split(' ');

/** Also `access.log.1`, `access_log` and `part-00000`. It serves as a `when` clause too. */
export const DATA_FILE_NAME = new RegExp(`\\.(${EXTENSIONS.join('|')})$|[._]logs?([.-][\\d-]+)?$|^part-[\\dmr]`, 'i');
