import type { PanelApi } from '../src/protocol/panel';
import type { Params } from '../src/protocol/rpc';
import type { Clipping, ViewRef } from '../src/protocol/view';
import { toast } from './controls/toast';
import { ask } from './host';

/** Asks the host to do something, and tells the user if it could not. */
export function act<Method extends keyof PanelApi>(
  method: Method,
  ...[params]: undefined extends Params<PanelApi, Method> ? [Params<PanelApi, Method>?] : [Params<PanelApi, Method>]
): void {
  ask(method, params as Params<PanelApi, Method>).catch(toastFailure);
}

export function copyText(text: string): void {
  ask('copyText', text).then(() => toast('Copied'), toastFailure);
}

export function copy(viewRef: ViewRef, clipping: Clipping, confirmation = 'Copied'): void {
  ask('copy', { ...viewRef, clipping }).then(() => toast(confirmation), toastFailure);
}

export function toastFailure(error: Error): void {
  toast(error.message, 'error');
}
