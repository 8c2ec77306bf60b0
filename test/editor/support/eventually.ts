import { setTimeout } from 'node:timers/promises';

/** How long anything may take before its test fails. */
export const PATIENCE_MS = Number(process.env.FIRESTEEL_PATIENCE_MS ?? 60_000);

/** Tries `check` until it no longer throws. Its last error is the failure. */
export async function eventually<T>(check: () => T | PromiseLike<T>, timeoutMs = PATIENCE_MS): Promise<T> {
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
