import { untracked } from '../../foundation/signal.js';
import type { Slot } from '../../properties/value-store.js';
import type { Setter } from '../styles/setter.js';
import { applySetter } from './apply-setter.js';

/** What a template says of one state. */
export interface StateOutline {
  readonly name: string;
  /** The position of its group. */
  readonly group: number;
  /** It has no storyboard, and its setters hold nothing that must last from one entry to the next. */
  readonly isPlain: boolean;
  /** Its group has transitions. */
  readonly hasTransitions: boolean;
}

interface Entered<State> {
  readonly state: State;
  readonly slots: Slot[];
}

/**
 * Stands in for a template's state groups until they are needed. Most states of most controls only set a few
 * brushes, and for those it is enough to make the setters as the state is entered.
 */
export abstract class DormantStates<State extends StateOutline = StateOutline> {
  readonly #outline: ReadonlyMap<string, State>;
  /** The current state of each group, the latest last. */
  #entered: readonly Entered<State>[] = [];

  constructor(outline: ReadonlyMap<string, State>) {
    this.#outline = outline;
  }

  /** Makes the real groups, and adds them to the list. */
  abstract build(groups: { add(group: never): void }): void;

  protected abstract settersOf(state: State): readonly Setter[];

  /** As `VisualStateManager.goToState`, or undefined if that takes the real groups. */
  goTo(name: string, useTransitions: boolean): boolean | undefined {
    const state = this.#outline.get(name);
    if (!state) return false;
    const old = this.#entered.find((it) => it.state.group === state.group);
    if (old?.state === state) return true;
    if (!state.isPlain || (useTransitions && state.hasTransitions)) return undefined;
    const entered = { state, slots: [] };
    this.#entered = this.#entered.filter((it) => it !== old).concat(entered);
    untracked(() => {
      // What a setter changes may send the group on to another state.
      for (const setter of this.settersOf(state))
        if (this.#entered.includes(entered)) applySetter(setter, undefined, entered.slots);
      old?.slots.forEach((slot) => slot.remove());
    });
    return true;
  }

  /** Has `enter` put each current state in force in the real groups, and then takes its own values away. */
  handOver(enter: (name: string) => void): void {
    const entered = this.#entered;
    this.#entered = [];
    for (const { state } of entered) enter(state.name);
    for (const slot of entered.flatMap((it) => it.slots)) slot.remove();
  }
}
