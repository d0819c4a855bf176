import { windowsMember, windowsTypeIs } from '../windows/catalogue.js';
import type { Context, XamlType } from './context.js';
import { type Member, reflect } from './members.js';
import { isA, platformType } from './types.js';

/** These are made for the real type, and would fail on its stand-in. */
const OF_THE_REAL_TYPE = new Set(['Style', 'Template']);

/** The member, if the placeholder that stands in for `type` has it with the same meaning. Reports nothing. */
export function placeholderMember(type: XamlType, name: string, { host }: Context): Member | undefined {
  const base = isA(type, 'Control') ? 'Control' : 'FrameworkElement';
  const owner = windowsMember(type.windows ?? base, name)?.owner;
  if (owner === undefined || !windowsTypeIs(base, owner) || OF_THE_REAL_TYPE.has(name)) return undefined;
  const member = reflect(platformType(base, host.library), name);
  return member && !member.isEvent ? { ...member, label: `${type.name}.${name}` } : undefined;
}
