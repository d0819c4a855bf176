import type { TypedEvent } from 'xamlet';

export const command = <T>(execute: (parameter: T) => unknown) => ({ execute });

/** A demo that has hardware on, which it lets go when its sample leaves the page. */
export class HardwareDemo {
  status = '';
  readonly #releases: (() => unknown)[] = [];

  release() {
    for (const release of this.#releases.splice(0)) release();
  }

  protected hold(release: () => unknown) {
    this.#releases.push(release);
  }

  protected follow<Args>(event: TypedEvent<unknown, Args>, handler: (args: Args) => unknown) {
    this.hold(event.add((_, args) => handler(args)));
  }

  /** A command that shows its error as the status. */
  protected attempt<T>(work: (parameter: T) => unknown) {
    return command(async (parameter: T) => {
      try {
        await work(parameter);
      } catch (error) {
        this.status = (error as Error).message;
      }
    });
  }
}
