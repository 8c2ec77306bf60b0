// Spark's connection string: sc://host:port/;name=value;… It may hold a token, so no error here quotes it.
import { isIPv4 } from 'node:net';
import { FiresteelError } from '../core/errors';

export interface Address {
  /** `sc://host:port`, fit to show anywhere. */
  readonly display: string;
  /** With every parameter but the token, fit to store. */
  readonly text: string;
  readonly host: string;
  readonly port: number;
  readonly isLoopback: boolean;
  readonly useSsl: boolean;
  readonly token: string | undefined;
  readonly userId: string | undefined;
  readonly userAgent: string | undefined;
  /** The parameters that Spark does not know itself, which its clients send as gRPC headers. */
  readonly headers: ReadonlyMap<string, string>;
}

/** The class of the error from a server that wants a token, or another one. */
export const TOKEN_NEEDED = 'TOKEN_NEEDED';

const DEFAULT_PORT = 15002;
const SHAPE = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?\/?((?:;[^;]*)*)$/i;
const OWN_PARAMETER = /^(?:use_ssl|token|user_id|user_agent|grpc_\w+)$/;
const HEADER_VALUE = /^[ -~]*$/;

function invalid(cause: string): FiresteelError {
  return new FiresteelError('usage', `The Spark address ${cause}.`);
}

function parameterOf(text: string): [name: string, value: string] {
  const [, name, value] = /^([\w.-]+)=(.*)$/.exec(text) ?? [];
  if (name === undefined) throw invalid('has a parameter that is not written as name=value');
  try {
    return [name.toLowerCase(), decodeURIComponent(value!)];
  } catch {
    throw invalid(`has a stray % in its ${name}; write it as %25`);
  }
}

export function checkToken(token: string): void {
  if (!/^[!-~]+$/.test(token)) {
    throw new FiresteelError('usage', 'The Spark token is empty, or holds a space or a character outside ASCII.');
  }
}

export function parseAddress(typed: string): Address {
  if (/^\s*spark:/i.test(typed)) {
    throw invalid("is a master's (spark://); name the Spark Connect server, as in sc://host:15002");
  }
  const [, name, digits, rest] = SHAPE.exec(typed.trim()) ?? [];
  if (name === undefined) throw invalid('must look like sc://host:15002 or sc://host:443/;use_ssl=true');
  const host = name.toLowerCase();
  const port = Number(digits ?? DEFAULT_PORT);
  if (port < 1 || port > 65535) throw invalid('has a port outside 1 to 65535');

  const parts = rest!.split(';').filter((part) => part !== '');
  const parameters = new Map(parts.map(parameterOf));
  if (parameters.has('session_id')) throw invalid('cannot have a session_id, as Firesteel keeps a session of its own');
  if (parameters.has('authorization')) throw invalid('takes a secret only as token=');
  const useSsl = parameters.get('use_ssl')?.toLowerCase();
  if (useSsl !== undefined && useSsl !== 'true' && useSsl !== 'false') throw invalid('takes true or false for use_ssl');
  const token = parameters.get('token');
  if (token !== undefined) checkToken(token);
  const headers = new Map([...parameters].filter(([key]) => !OWN_PARAMETER.test(key)));
  for (const [key, value] of headers) {
    if (!HEADER_VALUE.test(value) || key.endsWith('-bin')) throw invalid(`takes only ASCII text for ${key}`);
  }

  const display = `sc://${host}:${port}`;
  const kept = parts.filter((part) => !/^token=/i.test(part));
  return {
    display,
    text: kept.length > 0 ? `${display}/;${kept.join(';')}` : display,
    host,
    port,
    isLoopback: host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.')),
    useSsl: useSsl === 'true',
    token,
    userId: parameters.get('user_id'),
    userAgent: parameters.get('user_agent'),
    headers,
  };
}

/** As in Spark's clients, a token turns TLS on unless it stays on this machine. */
export function usesTls({ useSsl, token, isLoopback }: Address): boolean {
  return useSsl || (token !== undefined && !isLoopback);
}
