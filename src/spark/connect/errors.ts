// Turns a failed call into one sentence: what is wrong with the connection, or what Spark said.
import { type ServiceError, status } from '@grpc/grpc-js';
import { FiresteelError, type Span } from '../../core/errors';
import { type Address, TOKEN_NEEDED, usesTls } from '../address';
import type { Channel } from './channel';
import type { ServerException } from './messages';
import { decode } from './protocol';

const DETAILS_TIMEOUT_MS = 5000;
const LONGEST_MESSAGE = 1000;

/** Where in a statement Spark found a fault. It counts lines from 1, and the rest in code points from 0. */
export type Position = { readonly line: number; readonly column: number } | Span;

/** An error that Spark itself raised. */
export class SparkError extends FiresteelError {
  constructor(
    message: string,
    errorClass: string | undefined,
    readonly position: Position | undefined,
  ) {
    super('query', message, { errorClass });
  }
}

export function isServiceError(error: unknown): error is ServiceError {
  return error instanceof Error && 'code' in error && 'details' in error && 'metadata' in error;
}

/** What Spark attaches to an error of its own; undefined for one of the network's. */
function errorInfo({ metadata }: ServiceError): Readonly<Record<string, string>> | undefined {
  const [bytes] = metadata.get('grpc-status-details-bin') as Buffer[];
  const details = bytes && decode<{ details: { typeUrl: string; value: Uint8Array }[] }>('RpcStatus', bytes).details;
  const info = details?.find(({ typeUrl }) => typeUrl.endsWith('/google.rpc.ErrorInfo'));
  return info && decode<{ metadata: Record<string, string> }>('RpcErrorInfo', info.value).metadata;
}

/** Whether a stream broke while its execution may well go on. */
export function isDropped(error: ServiceError): boolean {
  if (error.details.includes('INVALID_CURSOR.DISCONNECTED')) return true;
  const isReset = error.code === status.INTERNAL && /RST_STREAM|ECONNRESET|EPIPE/.test(error.details);
  return !errorInfo(error) && (isReset || error.code === status.UNAVAILABLE || error.code === status.CANCELLED);
}

function connectionCause({ code, details }: ServiceError, address: Address): string {
  if (code === status.UNAUTHENTICATED) return address.token ? 'it refused the token' : 'it asks for a token';
  if (code === status.PERMISSION_DENIED) return 'it denied this user access';
  if (code === status.DEADLINE_EXCEEDED || /ETIMEDOUT|UNREACH/.test(details)) {
    return 'it does not answer; check the address and the network';
  }
  if (/ECONNREFUSED/.test(details)) return 'nothing listens there; start the server or check the address';
  if (/Name resolution failed/.test(details)) return 'no host has that name';
  if (/certificate|altnames/i.test(details)) {
    // Where gRPC's own variable is set, it takes the place of all that Node trusts.
    const own = 'GRPC_DEFAULT_SSL_ROOTS_FILE_PATH';
    const variable = process.env[own] ? own : 'NODE_EXTRA_CA_CERTS';
    return `its certificate is not trusted for this host; the file in ${variable} must hold its authority's`;
  }
  if (code === status.UNIMPLEMENTED) return 'what answers there is not a Spark Connect server';
  return usesTls(address)
    ? 'what answers there is not Spark Connect over TLS; check the port and use_ssl'
    : 'what answers there is not Spark Connect without TLS; check the port, or add /;use_ssl=true';
}

function connectionError(error: ServiceError, address: Address): FiresteelError {
  const details = error.code === status.UNAUTHENTICATED ? { errorClass: TOKEN_NEEDED } : {};
  return new FiresteelError(
    'input',
    `Cannot use Spark at ${address.display}: ${connectionCause(error, address)}.`,
    details,
  );
}

export function lostError({ display }: Address): FiresteelError {
  return new FiresteelError(
    'input',
    `Lost the connection to Spark at ${display} before the result was whole; run it again when the server is back.`,
  );
}

/** Without the JVM's trace and class names, the plan, and the excerpt of the statement. */
function plainMessage(message: string): string {
  const [text = ''] = message.split(
    /\n\s*(?:== (?:SQL|DataFrame)|at [\w.$]+[(/]|Driver stacktrace|JVM stacktrace)|;\n/,
  );
  const plain = text
    .replace(/^Job aborted due to stage failure: Task .*? most recent failure: Lost task .*?\): /s, '')
    .replace(/\b(?:[a-z]\w*\.){2,}[\w$]*(?:Exception|Error): /g, '')
    .replace(/;? line \d+ pos \d+;?\s*$|\s*\(line \d+, pos \d+\)\s*$/, '')
    .replace(/\s*SQLSTATE: \w+/, '')
    .replace(/\s+/g, ' ')
    .trim();
  return plain.length > LONGEST_MESSAGE ? `${plain.slice(0, LONGEST_MESSAGE)}…` : plain;
}

function positionOf(chain: readonly ServerException[]): Position | undefined {
  const contexts = chain.flatMap(({ sparkThrowable }) => sparkThrowable?.queryContexts ?? []);
  const { startIndex = 0, fragment } = contexts.find(({ objectType }) => !objectType) ?? {};
  const message = chain[0]!.message ?? '';
  // A syntax error's context is the whole statement, and its message has the place.
  const [, line, column] = /(?:; |\()line (\d+),? pos (\d+)/.exec(message) ?? [];
  if (fragment && !message.includes(', pos ')) return { start: startIndex, end: startIndex + [...fragment].length };
  if (line) return { line: Number(line), column: Number(column) };
  // Spark 3 has no contexts, and counts from 1 in the excerpt of a failed task.
  const [, taskLine, position] = /== SQL ?\(line (\d+), position (\d+)\)/.exec(message) ?? [];
  return taskLine ? { line: Number(taskLine), column: Number(position) - 1 } : undefined;
}

/** The exception and its causes. A status holds only the start of the first one's message. */
async function exceptionChain(channel: Channel, errorId: string | undefined): Promise<ServerException[]> {
  if (errorId === undefined) return [];
  const reply = await channel.call('FetchErrorDetails', { errorId }, DETAILS_TIMEOUT_MS).catch(() => undefined);
  const chain: ServerException[] = [];
  let next = reply?.errors[reply.rootErrorIdx ?? 0];
  for (; next && !chain.includes(next); next = reply!.errors[next.causeIdx ?? -1]) chain.push(next);
  return chain;
}

/** Any other error than a failed call's is given back as it is. */
export async function explained(error: unknown, channel: Channel): Promise<unknown> {
  if (!isServiceError(error)) return error;
  const info = errorInfo(error);
  if (!info && error.code === status.RESOURCE_EXHAUSTED) {
    return new FiresteelError('too-large', `The request is too large for Spark at ${channel.address.display}.`);
  }
  if (!info && error.code !== status.UNKNOWN) return connectionError(error, channel.address);
  const fetched = await exceptionChain(channel, info?.['errorId']);
  const chain = fetched.length > 0 ? fetched : [{ message: error.details }];
  const [message, cause] = [chain[0]!, chain.at(-1)!].map(({ message = '' }) => plainMessage(message)) as [
    string,
    string,
  ];
  const whole = message.includes(cause) ? message : `${message} Cause: ${cause}`;
  const errorClass = /^\[([A-Z_\d]+)[.\]]/.exec(message)?.[1];
  return new SparkError(whole || 'Spark failed and gave no cause; see its log.', errorClass, positionOf(chain));
}
