import { type Link, typeLink } from '../link.js';
import type { MemberPlan, ObjectPlan } from '../plan.js';
import { type MemberNode, type ObjectNode, objectsIn, type ValueNode } from '../syntax/xaml.js';
import { windowsMember, windowsType, windowsTypeIs } from '../windows/catalogue.js';
import { inspect, resolveAssignment } from './assignments.js';
import type { Context, Slot, Value, XamlType } from './context.js';
import { attachedOwner, findAttached, reportUnknown } from './members.js';
import { membersOf, objectPlan } from './objects.js';
import { placeholderMember } from './placeholder-members.js';
import { isA, typeOfNode } from './types.js';

const CHILDREN: Slot = { label: 'Placeholder.Children', holds: 'UIElementCollection', isCollection: true };
const ELEMENT_SLOTS = /^(UIElement|FrameworkElement|Control|UIElementCollection)$/;
const OPEN_SLOTS = /^(Object|ItemCollection|)$/;
const LAYOUT_MEMBERS =
  /^((Min|Max)?(Width|Height)|Margin|(Horizontal|Vertical)Alignment|Visibility|Row|Column)$/;

/** Whether an object that cannot be made is an element, in a place where any element will do. */
export function takesPlaceholder(node: ObjectNode, type: XamlType, slot: Slot, context: Context): boolean {
  if (node.isExtension || (type.windows !== undefined && !isA(type, 'UIElement'))) return false;
  if (ELEMENT_SLOTS.test(slot.holds)) return true;
  if (!OPEN_SLOTS.test(slot.holds) || /\.(DataContext|Tag|ItemsSource|Source)$/.test(slot.label))
    return false;
  return slot.label.endsWith('.Content') || looksLikeElement(node, context);
}

/** Of an external type nothing is known but how it is used. */
export function looksLikeElement(node: ObjectNode, context: Context): boolean {
  const type = typeOfNode(node, context.host);
  if (node.isExtension || type.origin === 'intrinsic') return false;
  if (type.windows !== undefined) return isA(type, 'UIElement');
  if (node.members.some(({ name }) => LAYOUT_MEMBERS.test(name))) return true;
  const inside = [...node.content, ...node.members.flatMap(({ values }) => values)];
  return objectsIn(inside).some((child) => looksLikeElement(child, context));
}

/** Keeps what any element has, and as its children every element inside, whichever member held it. */
export function resolvePlaceholder(node: ObjectNode, type: XamlType, context: Context): ObjectPlan<Link> {
  const members: MemberPlan<Link>[] = [{ name: 'Label', values: [type.name] }];
  const inside: ValueNode[] = [];
  for (const written of membersOf(node, context)) {
    const owner = attachedOwner(type, written, context);
    const member = owner
      ? findAttached(owner, written, context)
      : placeholderMember(type, written.name, context);
    const plan = member && resolveAssignment(member, written, context);
    if (plan) members.push(plan);
    if (member) continue;
    if (!owner) checkSpelling(type, written, context);
    if (owner || !mayHoldElements(type, written.name)) inspect(written.values, context);
    else inside.push(...written.values);
  }
  const children: Value[] = [];
  for (const child of objectsIn([...inside, ...node.content])) {
    const mayBeElement = isA(type, 'Panel');
    const value =
      mayBeElement || looksLikeElement(child, context)
        ? context.resolve(child, CHILDREN, context)
        : inspect([child], context);
    if (value !== undefined) children.push(value);
  }
  if (children.length > 0) members.push({ name: 'Children', values: children });
  return objectPlan(node, typeLink('Placeholder'), members, context);
}

function mayHoldElements(type: XamlType, member: string): boolean {
  const holds = windowsMember(type.windows ?? '', member)?.type ?? '';
  return !windowsType(holds) || windowsTypeIs(holds, 'UIElement');
}

/** Checks an object that is left out whole. */
export function inspectObject(node: ObjectNode, type: XamlType, context: Context): void {
  for (const written of membersOf(node, context)) {
    if (!attachedOwner(type, written, context)) checkSpelling(type, written, context);
    inspect(written.values, context);
  }
  inspect(node.content, context);
}

function checkSpelling(type: XamlType, written: MemberNode, context: Context): void {
  const isUnknown = type.windows !== undefined && !windowsMember(type.windows, written.name);
  if (isUnknown) reportUnknown(type, written, context);
}
