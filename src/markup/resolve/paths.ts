import * as say from '../../foundation/diagnostics/catalogue.js';
import { ValueError } from '../../foundation/numbers.js';
import { parsePath, type PathStep } from '../../ui/binding/path.js';
import type { Link } from '../link.js';
import type { PathPlan } from '../plan.js';
import type { ObjectNode, Site } from '../syntax/xaml.js';
import { windowsMember } from '../windows/catalogue.js';
import { ANYTHING, type Context, type Slot, type XamlType } from './context.js';
import { findAttached, findInstanceMember, isAttached, reflect } from './members.js';
import { placeholderMember } from './placeholder-members.js';
import { findType, typeOfNode } from './types.js';

export function readPath(text: string, site: Site, { report }: Context): PathStep[] | undefined {
  try {
    return parsePath(text);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    report(say.badPath({ path: text, cause: error.message }), site);
    return undefined;
  }
}

/** A path into data: only its attached steps can be checked. */
export function resolvePath(text: string, site: Site, context: Context): PathPlan<Link> | undefined {
  const steps = readPath(text, site, context);
  const owners: [string, Link][] = [];
  for (const step of steps ?? []) {
    if (!('name' in step) || step.owner === undefined) continue;
    const owner = findType(step.owner, site, context.host);
    if (owner.windows !== undefined && owner.origin !== 'user' && !isAttached(owner, step.name)) continue;
    const member = findAttached(owner, { ...site, name: step.name }, context);
    if (!member?.owner) return undefined;
    owners.push([step.owner, member.owner as Link]);
  }
  if (!steps) return undefined;
  return { kind: 'path', text, ...(owners.length > 0 && { owners: Object.fromEntries(owners) }) };
}

/**
 * What a setter's or animation's steps come to, from the object that they start at if that is known.
 * Undefined if Xamlet or a placeholder lacks one of them.
 */
export function followSteps(
  steps: readonly PathStep[],
  start: ObjectNode | undefined,
  site: Site,
  context: Context,
): Slot | undefined {
  let slot: Slot | undefined = ANYTHING;
  for (const [index, step] of steps.entries()) {
    const type = start && index === 0 ? typeOfNode(start, context.host) : undefined;
    slot = 'name' in step ? followStep(step, type, site, context) : ANYTHING;
    if (!slot) break;
  }
  return slot;
}

function followStep(
  { name, owner: ownerName }: { name: string; owner?: string },
  type: XamlType | undefined,
  site: Site,
  context: Context,
): Slot | undefined {
  const written = { ...site, name };
  const owner = ownerName === undefined ? undefined : findType(ownerName, site, context.host);
  if (owner && isAttached(owner, name)) return findAttached(owner, written, context);
  if (owner && owner.windows === undefined && owner.name !== type?.name)
    return findAttached(owner, written, context);
  if (type && !type.link) return placeholderMember(type, name, context);
  // Windows looks a step up only when it is used, and real apps carry steps that never are.
  const holder = [type, owner].find(
    (one) => one && (one.origin === 'view' || reflect(one, name) || windowsMember(one.windows ?? '', name)),
  );
  return holder ? findInstanceMember(holder, written, context) : ANYTHING;
}
