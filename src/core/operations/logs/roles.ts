import type { Role } from '../role';

/** The lab's large file lacks the last two of the nine columns. */
const LAB_COLUMNS = [7, 9] as const;

export const HOST: Role = {
  name: 'host',
  description: 'the client host',
  kind: 'key',
  names: [
    'host',
    'remote_host',
    'remote_addr',
    'ip',
    'client_ip',
    'ip_address',
    'remote_ip',
    'client',
    'hostname',
    'c_ip',
  ],
  position: { at: 0, of: LAB_COLUMNS },
};

export const TIME: Role = {
  name: 'time',
  description: 'the time of a request',
  kind: 'time',
  names: ['time', 'timestamp', '@timestamp', 'ts', 'datetime', 'time_local', 'time_iso8601', 'epoch', 'date'],
  position: { at: 2, of: LAB_COLUMNS },
};

export const RESPONSE: Role = {
  name: 'response',
  description: 'the response code',
  kind: 'key',
  names: ['response', 'response_code', 'status', 'status_code', 'code', 'http_status', 'http_code', 'sc_status'],
  position: { at: 5, of: LAB_COLUMNS },
};

export const BYTES: Role = {
  name: 'bytes',
  description: 'the size of a response',
  kind: 'number',
  names: [
    'bytes',
    'size',
    'bytes_sent',
    'body_bytes_sent',
    'response_size',
    'content_size',
    'content_length',
    'sc_bytes',
  ],
  position: { at: 6, of: LAB_COLUMNS },
};
