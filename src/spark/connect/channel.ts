import { userInfo } from 'node:os';
import { Client, type ClientReadableStream, connectivityState, credentials, Metadata, status } from '@grpc/grpc-js';
import { type Address, usesTls } from '../address';
import type { ExecuteResponse, Replies } from './messages';
import { decode, encode } from './protocol';

const SERVICE = '/spark.connect.SparkConnectService';
const CONNECT_TIMEOUT_MS = 5000;

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return 'firesteel';
  }
}

function serializer(method: string): (request: object) => Buffer {
  return (request) => encode(`${method}Request`, request) as Buffer;
}

/** The gRPC calls of one session. They fail with a `ServiceError`. */
export class Channel {
  private client: Client | undefined;
  private readonly headers = new Metadata();
  private readonly sender: object;

  constructor(
    readonly address: Address,
    sessionId: string,
  ) {
    const { headers, token, userId = localUser(), userAgent = 'firesteel' } = address;
    for (const [name, value] of headers) this.headers.set(name, value);
    if (token !== undefined) this.headers.set('authorization', `Bearer ${token}`);
    this.sender = { sessionId, userContext: { userId }, clientType: userAgent };
  }

  /** However long the server may take to answer, it has only seconds to accept the connection. */
  call<Method extends keyof Replies>(method: Method, request: object, timeoutMs = Infinity): Promise<Replies[Method]> {
    const client = this.connected();
    return new Promise((resolve, reject) => {
      const call = client.makeUnaryRequest(
        `${SERVICE}/${method}`,
        serializer(method),
        (bytes) => decode<Replies[Method]>(`${method}Response`, bytes),
        { ...request, ...this.sender },
        this.headers.clone(),
        { deadline: Date.now() + timeoutMs },
        (error, reply) => {
          clearTimeout(timer);
          if (error) reject(error);
          else resolve(reply!);
        },
      );
      const timer = setTimeout(() => {
        if (client.getChannel().getConnectivityState(false) === connectivityState.READY) return;
        call.call?.cancelWithStatus(status.DEADLINE_EXCEEDED, 'No connection');
      }, CONNECT_TIMEOUT_MS);
    });
  }

  stream(method: 'ExecutePlan' | 'ReattachExecute', request: object): ClientReadableStream<ExecuteResponse> {
    return this.connected().makeServerStreamRequest(
      `${SERVICE}/${method}`,
      serializer(method),
      (bytes) => decode<ExecuteResponse>('ExecutePlanResponse', bytes),
      { ...request, ...this.sender },
      this.headers.clone(),
    );
  }

  /** The next call connects anew, without gRPC's own wait after a failure. */
  disconnect(): void {
    this.client?.close();
    this.client = undefined;
  }

  private connected(): Client {
    const { address } = this;
    return (this.client ??= new Client(
      `dns:${address.host}:${address.port}`,
      usesTls(address) ? credentials.createSsl() : credentials.createInsecure(),
      {
        // Spark cuts results into batches by an estimate, and never cuts a row.
        'grpc.max_receive_message_length': -1,
        'grpc.use_local_subchannel_pool': 1,
        'grpc.service_config_disable_resolution': 1,
        'grpc.enable_retries': 0,
        // A token for loopback travels without TLS, and must not leave through a proxy.
        'grpc.enable_http_proxy': address.isLoopback ? 0 : 1,
      },
    ));
  }
}
