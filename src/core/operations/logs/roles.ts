import { LONG } from '../../schema/types';
import { ALL_ENGINES } from '../operation';
import type { Layout, Role } from '../role';

export const LOG_ANALYSIS = { kind: 'analysis', group: 'Logs', engines: ALL_ENGINES, parameters: [] } as const;

/** The lab's large file lacks the last two of the nine columns. */
const LAB_LOG: Layout = { columnCount: [7, 9], kinds: 't?nttn' };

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
  position: { at: 0, layout: LAB_LOG },
};

export const TIME: Role = {
  name: 'time',
  description: 'the time of a request',
  kind: 'time',
  names: ['time', 'timestamp', '@timestamp', 'ts', 'datetime', 'time_local', 'time_iso8601', 'epoch', 'date'],
  position: { at: 2, layout: LAB_LOG },
};

export const RESPONSE: Role = {
  name: 'response',
  description: 'the response code',
  kind: 'code',
  names: ['response', 'response_code', 'status', 'status_code', 'code', 'http_status', 'http_code', 'sc_status'],
  position: { at: 5, layout: LAB_LOG },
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
  position: { at: 6, layout: LAB_LOG },
  textAs: LONG,
  dashIsZero: true,
};
