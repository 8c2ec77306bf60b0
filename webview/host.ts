import type { PanelApi, SavedPanel, WebviewApi } from '../src/protocol/panel';
import { Client, type Handlers, type Message, type Params, type Port, type Reply, serve } from '../src/protocol/rpc';

export const vscode = acquireVsCodeApi<SavedPanel>();

const port: Port = {
  post: (message) => vscode.postMessage(message),
  listen: (receive) => window.addEventListener('message', (event: MessageEvent<Message>) => receive(event.data)),
};
const client = new Client<PanelApi>(port);

export function ask<Method extends keyof PanelApi>(
  method: Method,
  params: Params<PanelApi, Method>,
): Promise<Reply<PanelApi, Method>> {
  return client.call(method, params);
}

export function answerHost(handlers: Handlers<WebviewApi>): void {
  serve(port, handlers);
}
