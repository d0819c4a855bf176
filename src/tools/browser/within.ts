import { setTimeout } from 'node:timers/promises';

/** What `work` gives, or undefined if it takes longer. A page that is stuck in a loop answers nothing. */
export async function within<T>(milliseconds: number, work: Promise<T>): Promise<T | undefined> {
  const stop = new AbortController();
  try {
    return await Promise.race([work, setTimeout(milliseconds, undefined, { signal: stop.signal })]);
  } finally {
    stop.abort();
  }
}
