import * as say from '../../foundation/diagnostics/catalogue.js';
import type { Link } from '../link.js';
import type { DocumentPlan } from '../plan.js';
import { localName, type MemberNode, type ObjectNode, objectsIn, textOf } from '../syntax/xaml.js';
import { windowsMember } from '../windows/catalogue.js';
import { inspect } from './assignments.js';
import { ANYTHING, type Context, type Value, type XamlType } from './context.js';
import { resolveDictionary } from './dictionaries.js';
import { applyDirectives } from './directives.js';
import { attachedOwner, findInstanceMember, reflect } from './members.js';
import { membersOf, resolveObject } from './objects.js';
import { looksLikeElement } from './placeholders.js';
import { checked, isA, platformType, typeOfNode } from './types.js';
import { withUidMembers } from './uids.js';

/** A root that is no plain object, such as a template, is the one entry of a dictionary, under this key. */
export const ROOT_KEY = '';

export function resolveRoot(node: ObjectNode, context: Context): DocumentPlan<Link>['root'] | undefined {
  const type = typeOfNode(node, context.host);
  checkAgainstLead(node, context);
  const isStoodInFor = type.origin === 'external' || type.origin === 'view' || type.windows === 'Window';
  if (isStoodInFor) context.host.observe?.(node, type, ANYTHING, context);
  const value = isStoodInFor
    ? resolveStandIn(node, type, applyDirectives(node, context))
    : context.resolve(node, ANYTHING, context);
  if (type.origin === 'unknown') return undefined;
  if (typeof value === 'object' && (value?.kind === 'object' || value?.kind === 'dictionary')) return value;
  return { kind: 'dictionary', entries: [{ key: ROOT_KEY, value: value ?? null }] };
}

/** The views of all families of devices share one class, and so its name and its base. */
function checkAgainstLead(node: ObjectNode, { host, report }: Context): void {
  const lead = host.leadView?.();
  if (!lead) return;
  const member = node.directives.get('Class');
  const className = textOf(member);
  const differs = (part: string, wanted: string) => say.familyMismatch({ part, file: lead.name, wanted });
  if (localName(node.type) !== lead.root) report(differs('root', lead.root), node);
  if (className !== lead.className) report(differs('x:Class', lead.className ?? 'none'), member ?? node);
}

/** A window's content is shown as a page's. An external root becomes the nearest thing that its content suggests. */
function resolveStandIn(node: ObjectNode, type: XamlType, context: Context): Value | undefined {
  const isWindow = isA(type, 'Window');
  if (type.origin === 'view') context.report(say.external({ name: `The base class ${type.name}` }), node);
  else if (!isWindow) checked(type, node, context);
  const standIn = checked(
    platformType(isWindow ? 'WindowPage' : suggestedBy(node, context), context.host.library),
    node,
    context,
  );
  if (!standIn.link) return undefined;
  if (standIn.name === 'ResourceDictionary') return resolveDictionary(node, type, context);
  const named = node.members.filter((member) => !membersOf(node, context).includes(member));
  const members = membersOf(node, context).flatMap((member): MemberNode[] => {
    if (attachedOwner(type, member, context)) return [member];
    if (reflect(standIn, member.name)) return [{ ...member, owner: undefined }];
    if (isWindow && !windowsMember('Window', member.name)) findInstanceMember(type, member, context);
    else if (isWindow) context.report(say.unsupported({ feature: `Window.${member.name}` }), member);
    inspect(member.values, context);
    return [];
  });
  const plan = resolveObject({ ...node, members: [...named, ...members] }, standIn, context);
  context.document.made.set(plan, node);
  return withUidMembers(plan, node, isWindow ? standIn : type, context);
}

function suggestedBy(node: ObjectNode, context: Context): string {
  const content = objectsIn(node.content);
  const isApp =
    /(^|\.)App$/.test(textOf(node.directives.get('Class')) ?? '') ||
    localName(node.type).endsWith('Application');
  if (isApp && content.length === 0) return 'Application';
  const hasEntries = content.some(
    (child) => child.directives.has('Key') && !looksLikeElement(child, context),
  );
  if (hasEntries || node.members.some(({ name }) => /^(Merged|Theme)Dictionaries$/.test(name)))
    return 'ResourceDictionary';
  const hasTracks = node.members.some(({ name }) => /^(Row|Column)Definitions$/.test(name));
  return content.length > 1 || hasTracks ? 'Grid' : 'Page';
}
