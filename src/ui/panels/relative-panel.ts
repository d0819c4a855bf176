import { badValue, cycle, unknownName } from '../../foundation/diagnostics/catalogue.js';
import type { Problem, SourceLocation } from '../../foundation/diagnostics/diagnostic.js';
import { report } from '../../foundation/diagnostics/report.js';
import { Rect, Size } from '../../foundation/geometry.js';
import { attached, define } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { describeValue } from '../../properties/value-type.js';
import { deflate, inflate, innerRect } from '../layout/insets.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { UIElement } from '../tree/ui-element.js';
import { chrome, insetsOf } from './chrome.js';
import { Panel } from './panel.js';
import { desiredLength, type EdgeRules, Placement } from './relative-placement.js';

/** Holds a sibling, or its name. */
const sibling = () => attached(Object, null, Flags.ParentMeasure);
const flag = () => attached(Boolean, false, Flags.ParentMeasure);

function relations() {
  return {
    leftOf: sibling(),
    above: sibling(),
    rightOf: sibling(),
    below: sibling(),
    alignLeftWith: sibling(),
    alignTopWith: sibling(),
    alignRightWith: sibling(),
    alignBottomWith: sibling(),
    alignHorizontalCenterWith: sibling(),
    alignVerticalCenterWith: sibling(),
    alignLeftWithPanel: flag(),
    alignTopWithPanel: flag(),
    alignRightWithPanel: flag(),
    alignBottomWithPanel: flag(),
    alignHorizontalCenterWithPanel: flag(),
    alignVerticalCenterWithPanel: flag(),
  };
}

const rules = /* @__PURE__ */ relations();

type Direction = 'across' | 'down';
type Node = Readonly<Record<Direction, Placement>>;

/**
 * Places its children by their relations to each other and to itself.
 *
 * 1. Children are put in an order in which each comes after the siblings that it names. A name that no sibling
 *    has, or a link that closes a cycle, is reported and ignored.
 * 2. In that order, each is measured in the room that its relations leave, and placed (`Placement`).
 * 3. The panel asks for the length of its longest chain of children (`desiredLength`).
 * 4. Arranging places them again, in the final size.
 */
export class RelativePanel extends define('RelativePanel', Panel, { ...chrome, ...rules }) {
  $at: SourceLocation | undefined;
  #nodes = new Map<UIElement, Node>();
  #reported: Set<string> | undefined;

  protected override measureOverride(availableSize: Size): Size {
    const insets = insetsOf(this);
    const { width, height } = deflate(availableSize, insets);
    this.#nodes = this.#link();
    for (const [{ $box }, { across, down }] of this.#nodes) {
      $box.measure(new Size(across.roomIn(width), down.roomIn(height)));
      across.desired = $box.desired.width;
      down.desired = $box.desired.height;
      across.place(width);
      down.place(height);
    }
    const nodes = [...this.#nodes.values()];
    const lengthOf = (direction: Direction) => desiredLength(nodes.map((node) => node[direction]));
    return inflate(new Size(lengthOf('across'), lengthOf('down')), insets);
  }

  protected override arrangeOverride(finalSize: Size): Size {
    const { x, y, width, height } = innerRect(finalSize, insetsOf(this));
    for (const [{ $box }, { across, down }] of this.#nodes) {
      across.place(width);
      down.place(height);
      const slot = [x + across.start, y + down.start, across.length, down.length];
      $box.arrange(new Rect(...slot.map((value) => Math.max(0, value))));
    }
    return finalSize;
  }

  /** The children's nodes, each after those that it depends on. */
  #link(): Map<UIElement, Node> {
    const nodes = new Map<UIElement, Node>();
    const named = new Map<unknown, UIElement>();
    for (const child of this.$children) {
      named.set(child, child);
      if (child instanceof FrameworkElement && !named.has(child.name)) named.set(child.name, child);
    }
    const trail: UIElement[] = [];

    const follow = (child: UIElement, relation: DependencyProperty): Node | undefined => {
      const value = child.$store.get(relation);
      if (value === null || value === '') return undefined;
      const target = named.get(typeof value === 'string' ? value.trim() : value);
      if (!target) return this.#absent(child, relation, value);
      if (!trail.includes(target)) return visit(target);
      const chain = [...trail.slice(trail.indexOf(target)), target].map((element) => element.$label);
      this.#report(cycle({ kind: 'RelativePanel relations', chain: chain.join(' -> ') }));
      return undefined;
    };

    const visit = (child: UIElement): Node => {
      let node = nodes.get(child);
      if (node) return node;
      trail.push(child);
      node = nodeOf(child, (relation) => follow(child, relation));
      trail.pop();
      nodes.set(child, node);
      return node;
    };

    this.$children.forEach(visit);
    return nodes;
  }

  /** A sibling that waits under `x:Load` counts as an empty one. Anything else is a mistake. */
  #absent(child: UIElement, relation: DependencyProperty, value: unknown): Node | undefined {
    const target = `${String(relation)} of ${child.$label}`;
    if (typeof value !== 'string') {
      const shown = value instanceof UIElement ? value.$label : describeValue(value);
      this.#report(badValue({ value: shown, target, fix: 'Give another child of the same panel.' }));
    } else if (this.$scope?.names.includes(value) && !this.$scope.peek(value)) {
      return { across: new Placement(), down: new Placement() };
    } else {
      this.#report(
        unknownName({ name: value, suggestion: `${target} must name a child of the same panel.` }),
      );
    }
    return undefined;
  }

  /** Once, however often the panel is measured. */
  #report(problem: Problem): void {
    const reported = (this.#reported ??= new Set());
    if (!reported.has(problem.message)) report(problem, this.$at);
    reported.add(problem.message);
  }
}

function nodeOf({ $store }: UIElement, follow: (relation: DependencyProperty) => Node | undefined): Node {
  type Edge = 'Left' | 'Top' | 'Right' | 'Bottom';
  const edge = (direction: Direction, name: Edge, touching: DependencyProperty): EdgeRules => ({
    withPanel: $store.get(rules[`align${name}WithPanel`]),
    alignedWith: follow(rules[`align${name}With`])?.[direction],
    touching: follow(touching)?.[direction],
  });
  const centre = (direction: Direction, name: 'Horizontal' | 'Vertical') =>
    follow(rules[`align${name}CenterWith`])?.[direction] ??
    ($store.get(rules[`align${name}CenterWithPanel`]) ? 'panel' : undefined);
  return {
    across: new Placement(
      edge('across', 'Left', rules.rightOf),
      edge('across', 'Right', rules.leftOf),
      centre('across', 'Horizontal'),
    ),
    down: new Placement(
      edge('down', 'Top', rules.below),
      edge('down', 'Bottom', rules.above),
      centre('down', 'Vertical'),
    ),
  };
}
