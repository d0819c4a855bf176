import { type ObjectNode, textOf } from '../syntax/xaml.js';
import type { Context, Value, XamlType } from './context.js';
import { attachedText, resolveObject } from './objects.js';
import { followSteps, readPath } from './paths.js';
import { findNamed } from './scopes.js';
import { isA } from './types.js';

/** A Storyboard or an animation. One aimed at a member that is not there to animate is left out. */
export function resolveTimeline(node: ObjectNode, type: XamlType, context: Context): Value | undefined {
  const animationTarget = attachedText(node, 'TargetName') ?? context.animationTarget;
  const plan = resolveObject(node, type, { ...context, animationTarget });
  if (isA(type, 'Storyboard')) return plan;
  const element = animationTarget === undefined ? undefined : findNamed(context.scope, animationTarget);
  const written = node.members.find(({ name }) => name === 'TargetProperty');
  if (written) {
    const steps = readPath(textOf(written) ?? '', written, context);
    if (!steps || !followSteps(steps, element, written, context)) return undefined;
  }
  if (element) context.document.needs.set(plan, element);
  return plan;
}

/** A key frame that lost its value would set null in its place. */
export function resolveKeyFrame(node: ObjectNode, type: XamlType, context: Context): Value | undefined {
  const plan = resolveObject(node, type, context);
  const isValue = ({ name }: { name: string }) => name === 'Value';
  return node.members.some(isValue) && !plan.members?.some(isValue) ? undefined : plan;
}
