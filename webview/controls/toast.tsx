import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

interface Toast {
  readonly text: string;
  readonly kind: 'done' | 'error';
}

const SHOWN_MS = { done: 1800, error: 8000 };

let show: ((toast: Toast) => void) | undefined;

/** Says briefly how an action went. */
export function toast(text: string, kind: Toast['kind'] = 'done'): void {
  show?.({ text, kind });
}

export function Toasts(): JSX.Element {
  const [current, setCurrent] = useState<Toast>();
  show = setCurrent;
  useEffect(() => {
    const timer = current && setTimeout(() => setCurrent(undefined), SHOWN_MS[current.kind]);
    return () => clearTimeout(timer);
  }, [current]);
  return <div aria-live="polite">{current && <p class={`toast ${current.kind}`}>{current.text}</p>}</div>;
}
