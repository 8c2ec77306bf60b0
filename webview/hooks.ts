import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';

export interface Answer<T> {
  /** The last value that arrived. It stays while the next is awaited, so that nothing flickers. */
  readonly value?: T;
  readonly error?: string;
  readonly isPending: boolean;
}

/** Makes a request whenever `params` differs as JSON. A reply that has been overtaken is dropped. */
export function useAnswer<P, T>(request: (params: P) => Promise<T>, params: P): Answer<T> {
  const key = JSON.stringify(params);
  const [last, setLast] = useState<{ key?: string; value?: T; error?: string }>({});
  useLayoutEffect(() => {
    let isWanted = true;
    request(params).then(
      (value) => isWanted && setLast({ key, value }),
      (error: Error) => isWanted && setLast(({ value }) => ({ key, value, error: error.message })),
    );
    return () => void (isWanted = false);
  }, [key]);
  return { value: last.value, error: last.key === key ? last.error : undefined, isPending: last.key !== key };
}

const TYPING_PAUSE_MS = 200;

/** `value`, once it has stayed the same for a pause in typing. */
export function useSettled<T>(value: T): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** The room inside an element, less its scroll bars. */
export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measured = element.current!;
    const measure = (): void => setSize({ width: measured.clientWidth, height: measured.clientHeight });
    const observer = new ResizeObserver(measure);
    observer.observe(measured);
    measure();
    return () => observer.disconnect();
  }, []);
  return size;
}
