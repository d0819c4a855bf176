import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { define } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import { Layer } from '../../properties/value-store.js';
import type { UIElement } from '../tree/ui-element.js';
import { DormantStates } from './dormant-states.js';
import { VisualState } from './visual-state.js';
import { VisualStateGroup } from './visual-state-group.js';

class VisualStateGroupCollection extends PartCollection<VisualStateGroup> {
  protected override $adopt(group: VisualStateGroup): void {
    super.$adopt(group);
    group.$partChanged();
  }

  protected override $release(group: VisualStateGroup): void {
    group.$goTo(null);
    super.$release(group);
    group.$partChanged();
  }
}

type Groups = ObservableCollection<VisualStateGroup>;

export const dormantStates = /* @__PURE__ */ new DependencyProperty<DormantStates | null>(
  DormantStates,
  null,
  0,
);

function makeGroups(owner: DependencyObject): Groups {
  const groups = new VisualStateGroupCollection(owner, VisualStateGroup);
  const dormant = owner.$store.get(dormantStates);
  if (!dormant) return groups;
  owner.$store.at(dormantStates, Layer.Default)?.remove();
  dormant.build(groups);
  dormant.handOver((name) => goToStateIn(groups, name, false));
  return groups;
}

function goToStateIn(groups: Groups, name: string, useTransitions: boolean): boolean {
  for (const group of groups.$items) {
    for (const state of group.states.$items) {
      if (state.$store.get(VisualState.nameProperty) !== name) continue;
      group.$goTo(state, useTransitions);
      return true;
    }
  }
  return false;
}

export function hasStateGroups({ $store }: DependencyObject): boolean {
  return $store.has(visualStateGroups) || $store.has(dormantStates);
}

function groupsProperty(): DependencyProperty<Groups> {
  const groups = new DependencyProperty<Groups>(
    VisualStateGroupCollection,
    undefined as never,
    Flags.Attached,
  );
  groups.$createDefault = makeGroups;
  return groups;
}

const visualStateGroups = /* @__PURE__ */ groupsProperty();

/** Keeps the state groups of a template's root, or of a page's or user control's content. */
export class VisualStateManager extends define('VisualStateManager', DependencyObject, {
  visualStateGroups,
}) {
  declare static getVisualStateGroups: (element: DependencyObject) => Groups;

  /**
   * Makes the named state the current one of its group. False if the control has no such state, as before its
   * template is applied. With `useTransitions`, the group's best fitting VisualTransition plays first.
   */
  static goToState(control: UIElement, stateName: string, useTransitions = true): boolean {
    const root = control.$children[0];
    if (!stateName || !root || !hasStateGroups(root)) return false;
    return (
      root.$store.get(dormantStates)?.goTo(stateName, useTransitions) ??
      goToStateIn(root.$store.get(visualStateGroups), stateName, useTransitions)
    );
  }
}
