// Module hooks that stand in for the compiled dictionaries: compiling them needs the library, which imports them.
let stubs;

export function initialize(data) {
  stubs = data;
}

export function resolve(specifier, context, next) {
  if (!specifier.endsWith('.xaml.js')) return next(specifier, context);
  return { url: new URL(specifier, context.parentURL).href, shortCircuit: true };
}

export function load(url, context, next) {
  if (!url.endsWith('.xaml.js')) return next(url, context);
  if (!stubs.has(url)) throw new Error(`${url} is imported, but there is no XAML file for it.`);
  return { format: 'module', source: stubs.get(url), shortCircuit: true };
}
