import { NO_SIZE, Size } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import type { ContainerPool, Realized } from './container-pool.js';

/** The one size of a grid's cells: what is given, or else what the first item asks for. */
export class UniformCells {
  size = NO_SIZE;
  /** What the first item asked for when it last had a container, and which item that was. */
  #first: { readonly item: unknown; readonly size: Size; readonly room: Size } | undefined;

  /** A side of `given` is NaN where the first item decides, within `free`. */
  update(pool: ContainerPool, given: Size, free: Size): void {
    const { $items: items } = pool.owner.items;
    const [item] = items;
    if (!items.length || !Number.isNaN(given.width + given.height)) {
      this.#first = undefined;
    } else if (!this.#first || this.#first.item !== item || pool.containerAt(0)) {
      const { container } = pool.realize(0);
      const room = filled(given, free);
      container.$box.measure(room);
      this.#first = { item, size: container.desiredSize, room };
    }
    this.size = filled(given, this.#first?.size ?? NO_SIZE);
  }

  measure({ container, index }: Realized): Size {
    container.$box.measure(!index && this.#first ? this.#first.room : this.size);
    return this.size;
  }
}

/** As many as fit, at least one, and at most `most` if that is positive. */
export function cellsPerLine(pool: ContainerPool, room: number, cell: number, most: number): number {
  const fitting = cell ? Math.floor((room + 0.001) / cell) : 1;
  const limit = room < Infinity ? Infinity : pool.owner.items.$items.length;
  return clamp(Math.min(fitting, limit), 1, most > 0 ? most : Infinity);
}

function filled({ width, height }: Size, auto: Size): Size {
  return new Size(Number.isNaN(width) ? auto.width : width, Number.isNaN(height) ? auto.height : height);
}
