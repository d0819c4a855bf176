const xamlNamespace = /^(Windows|Microsoft)\.UI\.Xaml(\.|$)/;
const codeOnlyNamespace = /\.(Peers|Provider|Automation\.Text|Direct|Hosting|Interop|Printing|XamlTypeInfo)$/;
const codeOnlyType = /(AutomationPeer|Args|Deferral|Identifiers|Attribute|Contract)$/;
/** Outside XAML's namespaces, yet named by compiled bindings. */
const constants = /^Windows\.UI\.(Colors|Text\.FontWeights)$/;

/**
 * Merges declarations by short name, the earliest winning. Keeps XAML's own types, and the enums and structs
 * that their members take.
 */
export function mergeTypes(declarations) {
  const types = merge(declarations.filter(isNamedInMarkup));

  const taken = new Set(
    [...types.values()].flatMap(({ members }) => [...members.values()].map(({ type }) => type)),
  );
  const wanted = declarations.filter(
    ({ name, kind }) => taken.has(name) && !types.has(name) && /enum|struct/.test(kind),
  );
  for (const [name, candidates] of groupByName(wanted)) {
    // Unrelated namespaces reuse names, and the one nearest to the UI is meant.
    const nearest = candidates.filter(({ namespace }) => /^\w+\.(UI|Foundation)\b/.test(namespace));
    const namespaces = new Set((nearest.length > 0 ? nearest : candidates).map(({ namespace }) => namespace));
    const sources = declarations.filter((type) => type.name === name && namespaces.has(type.namespace));
    types.set(name, merge(sources).get(name));
  }

  for (const type of types.values()) settleBase(type, types);
  for (const type of types.values()) keepMembersOfFormerBases(type, types);
  for (const type of types.values()) settleContentProperty(type, types);
  return [...types.values()].sort((first, second) => (first.name < second.name ? -1 : 1));
}

function isNamedInMarkup({ namespace, name }) {
  if (constants.test(`${namespace}.${name}`)) return true;
  return xamlNamespace.test(namespace) && !codeOnlyNamespace.test(namespace) && !codeOnlyType.test(name);
}

function groupByName(declarations) {
  const groups = new Map();
  for (const type of declarations) groups.set(type.name, [...(groups.get(type.name) ?? []), type]);
  return groups;
}

function merge(declarations) {
  const types = new Map();
  for (const [name, sources] of groupByName(declarations)) {
    const kind = sources.find((source) => source.kind)?.kind;
    if (!kind) continue;
    const members = new Map();
    for (const member of sources.flatMap((source) => source.members)) {
      if (!isIdentifier(member) && !members.get(keyOf(member))?.type) members.set(keyOf(member), member);
    }
    types.set(name, {
      name,
      kind,
      bases: sources.map((source) => source.base),
      contentProperty: sources.find((source) => source.contentProperty)?.contentProperty,
      values: [...new Set(sources.flatMap((source) => source.values))],
      members,
    });
  }
  return types;
}

/** A name can be both an instance and an attached property, as several of ScrollViewer's are. */
function keyOf({ name, kind }) {
  return kind === 'attached' ? `.${name}` : name;
}

/** The reference does not always say that `WidthProperty` and `TappedEvent` are static. */
function isIdentifier({ name, type }) {
  return /.Property$/.test(name)
    ? type === 'DependencyProperty' || type === ''
    : /.Event$/.test(name) && type === 'RoutedEvent';
}

/** A declaration lists interfaces where it has no base, so only a known class counts. */
function settleBase(type, types) {
  type.bases = type.bases.filter((name) => name !== type.name && types.get(name)?.kind === 'class');
  type.base = type.bases[0];
}

function lineage(name, types) {
  const type = types.get(name);
  return type ? [type, ...lineage(type.base, types)] : [];
}

/** Some types changed base between UWP and WinUI, and markup for either must still resolve. */
function keepMembersOfFormerBases(type, types) {
  const current = lineage(type.name, types);
  for (const former of type.bases.flatMap((name) => lineage(name, types))) {
    for (const [key, member] of former.members) {
      if (!current.some(({ members }) => members.has(key))) type.members.set(key, member);
    }
  }
}

/** Leaves out one that is inherited, and one that belongs to a private base class. */
function settleContentProperty(type, types) {
  const inherited = lineage(type.base, types).find((base) => base.contentProperty)?.contentProperty;
  const isMember = lineage(type.name, types).some(({ members }) => members.has(type.contentProperty));
  if (type.contentProperty === inherited || !isMember) type.contentProperty = undefined;
}
