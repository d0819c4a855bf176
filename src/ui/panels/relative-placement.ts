/** The rules of RelativePanel in one direction. Across and down follow the same ones. */

/** What a child says of one of its edges, strongest first. */
export interface EdgeRules {
  readonly withPanel: boolean;
  /** The sibling whose same edge it lines up with. */
  readonly alignedWith: Placement | undefined;
  /** The sibling that it touches. Centring on a sibling overrules this. */
  readonly touching: Placement | undefined;
}

/** What holds an edge: the one rule that won. */
type Hold = { readonly by: 'panel' } | { readonly by: 'aligning' | 'touching'; readonly sibling: Placement };

/** 0 for the left or top edge, 1 for the right or bottom. */
type Side = 0 | 1;

/** Siblings can be linked in exponentially many chains. After this many steps, no link is followed twice. */
const MAX_STEPS = 20_000;

/** One child in one direction. */
export class Placement {
  desired = 0;
  start = 0;
  length = 0;
  readonly holds: readonly [Hold | undefined, Hold | undefined];
  /** Centring acts only if nothing holds either edge. */
  readonly centre: Placement | 'panel' | undefined;
  /** Whether both edges line up with one sibling. */
  readonly isMatched: boolean;

  constructor(near?: EdgeRules, far?: EdgeRules, centre?: Placement | 'panel') {
    const holdOf = (rules: EdgeRules | undefined): Hold | undefined => {
      if (rules?.withPanel) return { by: 'panel' };
      if (rules?.alignedWith) return { by: 'aligning', sibling: rules.alignedWith };
      if (centre instanceof Placement || !rules?.touching) return undefined;
      return { by: 'touching', sibling: rules.touching };
    };
    this.holds = [holdOf(near), holdOf(far)];
    this.centre = this.holds.some(Boolean) ? undefined : centre;
    this.isMatched = near?.alignedWith === far?.alignedWith;
  }

  /** The most that the child can have of a panel of this size. Its siblings must have been placed. */
  roomIn(panel: number): number {
    if (panel === Infinity) return panel;
    const [from, to] = this.#bounds(panel);
    return Math.max(0, to - from);
  }

  /** Held at both edges, the child stretches. Otherwise it has its own length, against whatever holds it. */
  place(panel: number): void {
    if (panel === Infinity) return;
    const [from, to] = this.#bounds(panel);
    const [near, far] = this.holds;
    this.length = near && far ? to - from : Math.min(this.desired, to - from);
    if (this.centre) this.start = (from + to - this.length) / 2;
    else this.start = far && !near ? to - this.length : from;
  }

  #bounds(panel: number): [number, number] {
    if (this.centre instanceof Placement) {
      const middle = this.centre.start + this.centre.length / 2;
      const half = Math.min(middle, panel - middle);
      return [middle - half, middle + half];
    }
    const edge = (side: Side) => {
      const hold = this.holds[side];
      if (!hold || hold.by === 'panel') return side * panel;
      const isAtFarEdge = (hold.by === 'aligning') === (side === 1);
      return hold.sibling.start + (isAtFarEdge ? hold.sibling.length : 0);
    };
    return [edge(0), edge(1)];
  }
}

/** The length that a panel asks for: that of its longest chain, from a child that nothing depends on. */
export function desiredLength(placements: readonly Placement[]): number {
  const dependedOn = new Set<unknown>();
  for (const { holds, centre } of placements) {
    dependedOn.add(centre);
    for (const hold of holds) if (hold && hold.by !== 'panel') dependedOn.add(hold.sibling);
  }
  return placements.reduce(
    (most, last) => (dependedOn.has(last) ? most : Math.max(most, chainLength(last))),
    0,
  );
}

/**
 * Lays a chain out on a ruler, with every child at its desired length, and reads off how far it reaches.
 * A walk towards one side counts distances towards that side, so turning round changes their sign.
 * An edge that is held by the panel ends the ruler there: what sticks out beyond it needs no room.
 */
function chainLength(last: Placement): number {
  const reach: [number, number] = [0, 0];
  const isEnded = [false, false];
  const seen = new Set<Placement>();
  let steps = 0;

  const walk = (child: Placement, ahead: Side, from: number): void => {
    if (++steps > MAX_STEPS && seen.has(child)) return;
    seen.add(child);
    const behind = ahead ? 0 : 1;
    const to = from + child.desired;
    const front = child.holds[ahead];
    const back = child.holds[behind];
    reach[ahead] = Math.max(reach[ahead], to);

    if (front?.by === 'panel') {
      if (!isEnded[ahead]) reach[ahead] = to;
      isEnded[ahead] = true;
    } else if (front?.by === 'touching') {
      walk(front.sibling, ahead, to);
    } else if (front && !child.isMatched) {
      walk(front.sibling, behind, -to);
    }

    if (back?.by === 'panel') {
      reach[behind] = isEnded[behind] ? Math.max(reach[behind], -from) : -from;
      isEnded[behind] = true;
    } else if (back?.by === 'touching') {
      walk(back.sibling, behind, -from);
    } else if (back) {
      walk(back.sibling, ahead, from);
    }

    const middle = (from + to) / 2;
    if (child.centre === 'panel') {
      // The longer half has to fit on both sides of the middle.
      reach[0] = 2 * Math.max(reach[ahead] - middle, reach[behind] + middle);
      reach[1] = 0;
    } else if (child.centre) {
      const edge = middle - child.centre.desired / 2;
      reach[behind] = Math.max(reach[behind], -edge);
      walk(child.centre, ahead, edge);
    }
  };

  walk(last, 0, 0);
  return reach[0] + reach[1];
}
