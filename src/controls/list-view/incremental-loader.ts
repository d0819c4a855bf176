import { reportUncaught } from '../../foundation/guard.js';

/** A source that fetches more items as a list nears its end. */
export interface ISupportIncrementalLoading {
  readonly hasMoreItems: boolean;
  /** Adds about `count` items to the collection. */
  loadMoreItemsAsync(count: number): PromiseLike<unknown>;
}

type Source = Iterable<unknown> & Partial<ISupportIncrementalLoading>;

/** Asks a source for more items, one request at a time. */
export class IncrementalLoader {
  #request: Promise<unknown> | undefined;
  #source: Source | undefined;

  /** While a request to this source is under way, gives that one. */
  load(source: Source, count: number): Promise<unknown> {
    if (this.#request && source === this.#source) return this.#request;
    this.#source = source;
    const request: Promise<unknown> = Promise.resolve()
      .then(() => source.loadMoreItemsAsync?.(count))
      .finally(() => {
        if (this.#request === request) this.#request = undefined;
      });
    return (this.#request = request);
  }

  /** As `load`, for a list that asks by itself. `loaded` is called only if the request succeeds. */
  loadQuietly(source: Source, count: number, loaded: () => void): void {
    if (!this.#request || source !== this.#source) this.load(source, count).then(loaded, reportUncaught);
  }
}
