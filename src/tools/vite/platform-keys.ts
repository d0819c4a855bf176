/** Markup imports the platform resources that it uses. Code names them in strings, so those are looked for. */
import type { Plugin } from 'vite';
import { RUNTIME } from '../emit/module.js';

const PREFIX = 'virtual:xamlet-resources/';

export function platformKeys(keys: ReadonlySet<string>, isOwnCode: (file: string) => boolean): Plugin {
  return {
    name: 'xamlet:platform-keys',
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?$/, exclude: /^\0|\/node_modules\// } },
      handler(code, id) {
        const literals = [...code.matchAll(/(['"`])(\w+)\1/g)].map(([, , text = '']) => text);
        const named = [...new Set(literals)].filter((text) => keys.has(text));
        if (named.length === 0 || isOwnCode(id)) return undefined;
        // An import runs first wherever it stands, and at the end it moves no line.
        return { code: `${code}\n${named.map((key) => `import '${PREFIX}${key}';`).join('')}\n`, map: null };
      },
    },
    resolveId: {
      filter: { id: new RegExp(`^${PREFIX}`) },
      handler: (id) => `\0${id}`,
    },
    load: {
      filter: { id: new RegExp(`^\0${PREFIX}\\w+$`) },
      handler(id) {
        const key = id.slice(PREFIX.length + 1);
        const imports = `import { registerPlatformResources, $${key} } from '${RUNTIME}';`;
        return `${imports}\nregisterPlatformResources({ ${key}: $${key} });\n`;
      },
    },
  };
}
