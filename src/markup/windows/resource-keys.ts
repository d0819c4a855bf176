import { resourceKeysData } from './resource-keys-data.js';

let keys: ReadonlySet<string> | undefined;

/** Each word is how many characters the key shares with the one before, then the rest (after ":" if a digit). */
function parseKeys(): ReadonlySet<string> {
  const parsed = new Set<string>();
  let key = '';
  for (const [, shared, rest = ''] of resourceKeysData.matchAll(/(\d+):?(\S+)/g)) {
    key = key.slice(0, Number(shared)) + rest;
    parsed.add(key);
  }
  return parsed;
}

/** Whether WinUI, UWP, Windows 8 or Phone 8.1 defines a resource under this key. */
export function isWindowsResourceKey(key: string): boolean {
  return (keys ??= parseKeys()).has(key);
}

export function windowsResourceKeys(): string[] {
  return [...(keys ??= parseKeys())];
}
