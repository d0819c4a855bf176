export interface Candidate {
  /** In the bar. A collapsed command has none. */
  readonly width: number;
  readonly order: number;
  readonly isSeparator: boolean;
}

/**
 * The commands that leave a bar so that the rest fit in `room`.
 *
 * 1. Those with an order leave first, lowest first, and all of one order together.
 * 2. Then the others leave one at a time, from the far end.
 * 3. A separator that is left with nothing to separate leaves too.
 */
export function overflowing<T extends Candidate>(commands: readonly T[], room: number): Set<T> {
  const orders = [...new Set(commands.map(({ order }) => order))]
    .filter((order) => order > 0)
    .sort((a, b) => a - b);
  const turns = [
    ...orders.map((order) => commands.filter((command) => command.order === order)),
    ...commands.flatMap((command) => (command.order > 0 ? [] : [[command]])).reverse(),
  ];
  const gone = new Set<T>();
  const staying = () => commands.filter((command) => command.width > 0 && !gone.has(command));
  for (const turn of turns) {
    if (staying().reduce((sum, { width }) => sum + width, 0) <= room) break;
    for (const command of turn) gone.add(command);
    for (const separator of idleSeparators(staying())) gone.add(separator);
  }
  return gone;
}

/** Those at either end, and those that follow another. */
export function idleSeparators<T extends Pick<Candidate, 'isSeparator'>>(row: readonly T[]): T[] {
  const last = row.findLastIndex(({ isSeparator }) => !isSeparator);
  return row.filter(
    ({ isSeparator }, index) => isSeparator && (index > last || (row[index - 1]?.isSeparator ?? true)),
  );
}
