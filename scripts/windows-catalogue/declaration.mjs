/**
 * What one source says of one type. The kind is 'class', 'enum' or 'struct', or undefined when the source only
 * adds to a type that another declares. A member is `{ name, kind, type }`, as in WindowsMember.
 */
export function declaration(fullName, kind) {
  const dot = fullName.lastIndexOf('.');
  return {
    namespace: fullName.slice(0, dot),
    name: fullName.slice(dot + 1),
    kind,
    base: undefined,
    contentProperty: undefined,
    values: [],
    members: [],
  };
}

const primitives = new Map(
  Object.entries({
    bool: 'Boolean',
    boolean: 'Boolean',
    byte: 'Byte',
    UInt8: 'Byte',
    char: 'Char16',
    short: 'Int16',
    ushort: 'UInt16',
    int: 'Int32',
    uint: 'UInt32',
    long: 'Int64',
    ulong: 'UInt64',
    float: 'Single',
    Float: 'Single',
    double: 'Double',
    string: 'String',
    object: 'Object',
    IInspectable: 'Object',
    IList: 'IVector',
    IReadOnlyList: 'IVectorView',
    IDictionary: 'IMap',
    IReadOnlyDictionary: 'IMapView',
    IEnumerable: 'IIterable',
    DateTimeOffset: 'DateTime',
    Type: 'TypeName',
  }),
);

/** The short WinRT name of a type written in C# or MIDL. A nullable type is named as its value. */
export function shortName(written) {
  const value = /(?:IReference|Nullable)<([^>]+)>/.exec(written)?.[1] ?? written;
  const name = /(\w+)\W*$/.exec(value.replace(/[<`].*/, ''))?.[1] ?? '';
  return value.endsWith('[]') ? 'Array' : (primitives.get(name) ?? name);
}
