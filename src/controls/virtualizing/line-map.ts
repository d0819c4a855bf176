/** A stretch of the items that has a header. */
export interface ItemGroup {
  readonly group: unknown;
  readonly $start: number;
  readonly $count: number;
}

/** What a line shows: `count` items from `first` on, or the header of its group if `count` is 0. */
export interface LineContent {
  readonly first: number;
  readonly count: number;
  readonly group: ItemGroup | undefined;
}

/** Breaks items into the lines that a panel stacks: each group's header, then its items `perLine` at a time. */
export class LineMap {
  readonly count: number;
  readonly perLine: number;
  readonly groups: readonly ItemGroup[] | undefined;
  readonly itemCount: number;
  readonly #headerLines: number[] = [];

  constructor(itemCount: number, perLine: number, groups?: readonly ItemGroup[]) {
    this.itemCount = itemCount;
    this.perLine = perLine;
    this.groups = groups;
    let count = groups ? 0 : Math.ceil(itemCount / perLine);
    for (const group of groups ?? []) {
      this.#headerLines.push(count);
      count += 1 + Math.ceil(group.$count / perLine);
    }
    this.count = count;
  }

  at(line: number): LineContent {
    const position = lastAtOrBefore(this.#headerLines, (headerLine) => headerLine <= line);
    const group = this.groups?.[position];
    const row = line - (this.#headerLines[position] ?? -1) - 1;
    const first = (group?.$start ?? 0) + Math.max(0, row) * this.perLine;
    const end = group ? group.$start + group.$count : this.itemCount;
    return { first, count: row < 0 ? 0 : Math.min(this.perLine, end - first), group };
  }

  lineOf(index: number): number {
    const position = lastAtOrBefore(this.groups ?? [], (group) => group.$start <= index);
    const offset = index - (this.groups?.[position]?.$start ?? 0);
    return (this.#headerLines[position] ?? -1) + 1 + Math.floor(offset / this.perLine);
  }

  /** The line of a group's header, or -1 if the group has gone. */
  lineOfGroup(group: ItemGroup): number {
    return this.#headerLines[this.groups?.indexOf(group) ?? -1] ?? -1;
  }

  /** The item in the same column some lines further on, or the nearest there is. */
  step(index: number, lines: number): number {
    const from = this.lineOf(index);
    const column = index - this.at(from).first;
    const direction = Math.sign(lines);
    let found = index;
    for (let line = from + direction; line >= 0 && line < this.count; line += direction) {
      const { first, count } = this.at(line);
      if (count) found = first + Math.min(column, count - 1);
      if (count && Math.abs(line - from) >= Math.abs(lines)) break;
    }
    return found;
  }
}

/** The position of the last entry that passes, where all that pass come first. -1 if none does. */
function lastAtOrBefore<T>(sorted: readonly T[], passes: (entry: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(sorted[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
