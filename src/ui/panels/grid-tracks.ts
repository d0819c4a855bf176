/** The sizing of a grid's rows, or of its columns. The two directions follow the same rules. */
import { clamp } from '../../foundation/numbers.js';
import type { LayoutBox } from '../layout/layout-box.js';
import { ONE_STAR } from './grid-length.js';

/** How a track is sized. A cell has the bits of all the tracks that it covers. */
const PIXEL = 0;
export const AUTO = 1;
export const STAR = 2;

/** Stands in for no maximum, so that tracks without one still order by weight. */
const VAST = 1e30;

/** A row or a column. */
export class Track {
  length = ONE_STAR;
  min = 0;
  max = Infinity;
  /** How it is being measured: with unlimited room, a star is as Auto. */
  kind = STAR;
  /** The least that it can be, given its limits and the cells measured so far. */
  needed = 0;
  size = 0;
  offset = 0;
  /** What most cells cover, kept so that they need no list of their own. */
  readonly alone: readonly Track[] = [this];

  need(size: number): void {
    if (size > this.needed) this.needed = size;
  }

  /** How large it can be without taking from others. */
  get allowance(): number {
    return this.kind === AUTO ? this.needed : Math.max(this.needed, this.size);
  }

  get ceiling(): number {
    return Math.max(this.needed, this.max);
  }
}

export function total(tracks: readonly Track[], key: 'needed' | 'size' | 'allowance' | 'ceiling'): number {
  let sum = 0;
  for (const track of tracks) sum += track[key];
  return sum;
}

export function kindOf(tracks: readonly Track[]): number {
  let kind = PIXEL;
  for (const track of tracks) kind |= track.kind;
  return kind;
}

/** The tracks of one direction, from the start of a measure to the end of the arrange that follows. */
export class Axis {
  readonly tracks: readonly Track[];
  readonly #spacing: number;
  readonly #box: LayoutBox;
  readonly #room: number;

  constructor(box: LayoutBox, tracks: readonly Track[], spacing: number, room: number) {
    this.tracks = tracks;
    this.#spacing = spacing;
    this.#box = box;
    this.#room = room;
    for (const track of tracks) {
      const { isAbsolute, isStar, value } = track.length;
      track.kind = isAbsolute ? PIXEL : isStar && room < Infinity ? STAR : AUTO;
      track.size = box.round(clamp(isAbsolute ? value : Infinity, track.min, track.max));
      track.needed = isAbsolute ? track.size : box.round(track.min);
    }
  }

  get desired(): number {
    return total(this.tracks, 'needed') + this.gapsIn(this.tracks);
  }

  /** The tracks that a cell covers. An index or a span that goes past the end stops at the last track. */
  covered(index: number, span: number): readonly Track[] {
    const { tracks } = this;
    const start = Math.min(index, tracks.length - 1);
    return span === 1 ? (tracks[start]?.alone ?? tracks) : tracks.slice(start, start + span);
  }

  /** The room that a cell is measured in: unlimited if an Auto track, and no star, can grow for it. */
  roomIn(covered: readonly Track[]): number {
    if (kindOf(covered) === AUTO) return Infinity;
    let room = this.gapsIn(covered);
    for (const track of covered) room += track.kind === AUTO ? track.needed : track.size;
    return Math.max(0, room);
  }

  /** The length of a cell, once the tracks are arranged. */
  lengthOf(covered: readonly Track[]): number {
    return Math.max(0, total(covered, 'size') + this.gapsIn(covered));
  }

  gapsIn(tracks: readonly Track[]): number {
    return this.#spacing * (tracks.length - 1);
  }

  /** Gives the stars what the other tracks leave, as far as they are known. */
  measureStars(): void {
    const stars = [];
    let taken = 0;
    for (const track of this.tracks) {
      if (track.kind === STAR) stars.push(track);
      else taken += track.kind === AUTO ? track.needed : track.size;
    }
    this.#share(stars, this.#box.round(this.#room - this.gapsIn(this.tracks)) - this.#box.round(taken));
  }

  /**
   * 1. Pixel and Auto tracks get what they need, and the stars share the rest.
   * 2. If a star's need made the whole too long, the stars give back evenly, down to their own needs.
   */
  arrange(origin: number, length: number): void {
    const stars = [];
    let left = length - this.gapsIn(this.tracks);
    for (const track of this.tracks) {
      if (track.length.isStar) stars.push(track);
      else left -= track.size = track.needed;
    }
    this.#share(stars, left);

    let excess = total(stars, 'size') - left;
    if (excess > 0) {
      stars.sort((a, b) => a.size - a.needed - (b.size - b.needed));
      stars.forEach((star, index) => {
        const cut = clamp(excess / (stars.length - index), 0, star.size - star.needed);
        star.size -= cut;
        excess -= cut;
      });
    }

    let offset = origin;
    for (const track of this.tracks) {
      track.offset = offset;
      offset += track.size + this.#spacing;
    }
  }

  /**
   * Stars take their turns in the order that they would reach their maximums, and with none, heaviest first.
   * Each takes its share of what is still left, within its limits, and is rounded before the next one's turn.
   */
  #share(stars: Track[], room: number): void {
    let left = room;
    let weights = 0;
    for (const star of stars) weights += star.length.value;
    if (stars.length > 1) stars.sort((a, b) => fullAt(a) - fullAt(b));
    for (const star of stars) {
      const weight = star.length.value;
      const share = weight && (left * weight) / Math.max(weight, weights);
      left -= star.size = this.#box.round(clamp(share, star.needed, star.max));
      weights -= weight;
    }
  }
}

/** The size of one star at which a track reaches its maximum. */
function fullAt({ length, ceiling }: Track): number {
  return length.value && Math.min(ceiling, VAST) / length.value;
}
