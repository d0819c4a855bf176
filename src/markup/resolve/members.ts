import { cached } from '../../foundation/cache.js';
import * as say from '../../foundation/diagnostics/catalogue.js';
import { camelCase, memberKey, pascalCase } from '../../foundation/names.js';
import { EventKey } from '../../properties/define.js';
import { type DependencyProperty, findProperty, Flags } from '../../properties/dependency-property.js';
import { isHint } from '../hints.js';
import type { Link } from '../link.js';
import type { MemberName } from '../plan.js';
import type { MemberNode, Site } from '../syntax/xaml.js';
import {
  windowsAttached,
  type WindowsMember,
  windowsMember,
  windowsMemberNames,
  windowsType,
} from '../windows/catalogue.js';
import type { Context, Slot, XamlType } from './context.js';
import { isLackingPackageMember } from './packages.js';
import { suggest } from './suggestion.js';
import { checked, findType, isA, isClass } from './types.js';

export interface Member extends Slot, MemberName<Link> {
  readonly isReadOnly?: boolean;
}

export type WrittenMember = Omit<MemberNode, 'values'>;

const reflected = new WeakMap<XamlType, Map<string, Member | undefined>>();
const attachedMembers = new WeakMap<XamlType, Map<string, Member | undefined>>();
const attachedness = new WeakMap<XamlType, Map<string, boolean>>();

const COLLECTION = /Collection$|^I(Observable)?Vector$/;

/** The member that a name means on a type. Undefined if it is to be left out, which has then been reported. */
export function findMember(type: XamlType, written: WrittenMember, context: Context): Member | undefined {
  const owner = attachedOwner(type, written, context);
  return owner ? findAttached(owner, written, context) : findInstanceMember(type, written, context);
}

/** The owner, unless the name is only that of the type's own member in full, as in `<Grid.Background>`. */
export function attachedOwner(
  type: XamlType,
  written: WrittenMember,
  { host }: Context,
): XamlType | undefined {
  if (written.owner === undefined) return undefined;
  const owner = findType(written.owner, written, host);
  if (isAttached(owner, written.name)) return owner;
  if (owner.name === type.name) return undefined;
  const mayBeBase = type.origin !== 'library' && type.origin !== 'unsupported';
  const isPlatformOwner = owner.origin === 'library' || owner.origin === 'unsupported';
  if (isPlatformOwner)
    return isA(type, owner.name) || (mayBeBase && hasInstance(owner, written.name)) ? undefined : owner;
  return owner.origin === 'user' && extendsClass(type, owner) ? undefined : owner;
}

export function isAttached(owner: XamlType, name: string): boolean {
  return cached(
    cached(attachedness, owner, () => new Map<string, boolean>()),
    name,
    () => {
      const property = owner.runtime && findProperty(owner.runtime, name);
      if (property && property.$flags & Flags.Attached) return true;
      return windowsAttached(owner.windows ?? '', name) !== undefined;
    },
  );
}

function hasInstance({ windows }: XamlType, name: string): boolean {
  return windowsMember(windows ?? '', name) !== undefined;
}

function extendsClass({ runtime }: XamlType, base: XamlType): boolean {
  const isLoaded = isClass(base.runtime) && base.runtime.name === base.name;
  return isLoaded && Object.prototype.isPrototypeOf.call(base.runtime, runtime ?? {});
}

export function findAttached(owner: XamlType, written: WrittenMember, context: Context): Member | undefined {
  const { name } = written;
  const known = cached(
    cached(attachedMembers, owner, () => new Map<string, Member | undefined>()),
    name,
    () => reflectAttached(owner, name),
  );
  if (known) return known;
  const label = `${owner.name}.${name}`;
  const windows = windowsAttached(owner.windows ?? '', name);
  if (owner.origin === 'user') return { label, holds: '', name, owner: owner.link };
  if (owner.origin === 'view') context.report(say.external({ name: label }), written);
  else if (windows) reportLacking(windows, written, context);
  else if (owner.windows === undefined) checked(owner, written, context);
  else reportNotAttached(owner, written, context);
  return undefined;
}

function reflectAttached(owner: XamlType, name: string): Member | undefined {
  const label = `${owner.name}.${name}`;
  const windows = windowsAttached(owner.windows ?? '', name);
  const property = owner.runtime && findProperty(owner.runtime, name);
  // Some, such as ScrollViewer.ZoomMode, are both attached and the owner's own.
  if (!property || !(windows || property.$flags & Flags.Attached)) return undefined;
  // The catalogue calls it a string, but its attached steps need their owners found.
  const isPath = label === 'Storyboard.TargetProperty';
  return {
    ...describe(label, property, windows),
    ...(isPath && { holds: 'PropertyPath' }),
    name,
    owner: owner.link,
  };
}

export function findInstanceMember(
  type: XamlType,
  written: WrittenMember,
  context: Context,
): Member | undefined {
  const { name } = written;
  const member = reflect(type, name);
  if (member) return member;
  const windows = windowsMember(type.windows ?? '', name);
  const label = `${type.name}.${name}`;
  const isOwn = [name, camelCase(name)].some((spelling) => type.members?.includes(spelling));
  if (type.origin === 'user' && (isOwn || !(windows && isA(type, 'UIElement')))) {
    return { label, name, holds: name === 'Resources' ? 'ResourceDictionary' : '' };
  }
  if (windows) reportLacking(windows, written, context);
  else if (type.origin === 'view') context.report(say.external({ name: label }), written);
  else reportUnknown(type, written, context);
  return undefined;
}

/** The member as the type's class has it. Reports nothing. */
export function reflect(type: XamlType, name: string): Member | undefined {
  const byName = cached(reflected, type, () => new Map<string, Member | undefined>());
  return byName.get(name) ?? cached(byName, name, () => inspectClass(type, name));
}

function inspectClass(type: XamlType, name: string): Member | undefined {
  const { runtime } = type;
  const windows = windowsMember(type.windows ?? '', name);
  // XAML is case-sensitive, and `text` would otherwise pass for `Text`.
  if (!isClass(runtime) || (type.origin === 'library' && !/^[A-Z]/.test(name))) return undefined;
  const label = `${type.name}.${name}`;
  const statics = runtime as unknown as Record<string, unknown>;
  if (statics[memberKey(runtime, `${name}Event`) ?? ''] instanceof EventKey) {
    return { label, name, holds: '', isEvent: true };
  }
  const accessor = accessorOf(runtime.prototype as object, name);
  if (!accessor) {
    const isField = (statics.fields as string[] | undefined)?.includes(camelCase(name));
    return isField ? { label, name, holds: windows?.type ?? 'Double', isCollection: false } : undefined;
  }
  if (windows?.kind === 'event') return { label, name, holds: '', isEvent: true };
  const property = findProperty(runtime, name);
  const isReadOnly = Boolean(property && property.$flags & Flags.ReadOnly && !property.$createDefault);
  const member = { ...describe(label, property, windows), name, isReadOnly };
  if (property || accessor.set) return member;
  const isList = windows === undefined || COLLECTION.test(windows.type);
  if (isList && type.origin === 'user') return { ...member, isCollection: undefined };
  return isList || windows.type === 'ResourceDictionary'
    ? { ...member, isCollection: isList }
    : { ...member, isReadOnly: true };
}

function describe(
  label: string,
  property: DependencyProperty | undefined,
  windows: WindowsMember | undefined,
): Slot {
  const holds = windows?.type ?? property?.$type.name ?? '';
  // Windows has lists, such as SwipeItems, that are set whole. Only an app's own are known by their class alone.
  const prototype = windows ? undefined : (property?.$type.rules.class?.prototype as object | undefined);
  const isList =
    COLLECTION.test(holds) || Boolean(property?.$createDefault ?? (prototype && 'add' in prototype));
  return {
    label,
    holds,
    property,
    isCollection: holds === '' ? undefined : isList && holds !== 'ResourceDictionary',
  };
}

function accessorOf(prototype: object, name: string): PropertyDescriptor | undefined {
  const key = memberKey(prototype, name);
  for (
    let holder: unknown = prototype;
    key && holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return 'value' in descriptor ? undefined : descriptor;
  }
  return undefined;
}

/** The name of the member that content sets. Empty if only the builder can tell, or if the type is a list. */
export function contentProperty({ runtime, windows, origin }: XamlType): string | undefined {
  const declared = (runtime as { contentPropertyName?: string } | undefined)?.contentPropertyName;
  const name = declared ?? windowsType(windows ?? '')?.contentProperty;
  if (name !== undefined) return pascalCase(name);
  return origin === 'user' || (isClass(runtime) && 'add' in runtime.prototype) ? '' : undefined;
}

function reportLacking({ owner, name }: WindowsMember, site: Site, { report }: Context): void {
  if (!isHint(owner, name)) report(say.unsupported({ feature: `${owner}.${name}` }), site);
}

function reportNotAttached(owner: XamlType, written: WrittenMember, context: Context): void {
  if (!hasInstance(owner, written.name)) return reportUnknown(owner, written, context);
  const cause = `${owner.name}.${written.name} is not an attached property, so only a ${owner.name} can have it.`;
  context.report(say.badContent({ cause: `${cause} Name this element's own type, or move it.` }), written);
}

export function reportUnknown(type: XamlType, written: WrittenMember, { report }: Context): void {
  const { name } = written;
  if (isLackingPackageMember(type.name, name))
    return report(say.unsupported({ feature: `${type.name}.${name}` }), written);
  const suggestion = windowsAttached(type.windows ?? '', name)
    ? `Write it as ${type.name}.${name}, on a child.`
    : suggest(name, windowsMemberNames(type.windows ?? ''), 'Remove it, or correct the name.');
  report(say.unknownMember({ type: type.name, member: name, suggestion }), written);
}
