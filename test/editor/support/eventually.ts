import { setTimeout } from 'node:timers/promises';

/** Tries `check` until it no longer throws. Its last error is the failure. */
export async function eventually<T>(check: () => T | PromiseLike<T>, timeoutMs = 60_000): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await setTimeout(100);
    }
  }
}
