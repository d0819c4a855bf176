import * as say from '../../foundation/diagnostics/catalogue.js';
import { locate } from '../../foundation/diagnostics/diagnostic.js';
import { WEB_CAPABILITIES } from '../packaging/capability-needs.js';
import { type BuiltApp, PAGE } from './built-app.js';
import { NO_MANIFEST, type Outcome, skipped } from './outcome.js';

/** An app may need these for `fetch` and for its pictures, which the build does not look for. */
const OF_NETWORK = /Client/;

/** `refused` are those that the running app asked for in vain. */
export function checkCapabilities(app: BuiltApp, refused: ReadonlySet<string>): Outcome {
  if (!app.isPackaged) return skipped(NO_MANIFEST);
  const { declared, needs, manifest } = app.readRecord();
  const names = declared.map(({ value }) => value);
  const unmet = needs.filter(({ anyOf }) => !anyOf.some((name) => names.includes(name)));
  const onlyWhenRun = [...refused].filter((name) => !unmet.some(({ anyOf }) => anyOf.includes(name)));
  const unused = declared
    .filter(({ value }) => WEB_CAPABILITIES.includes(value) && !OF_NETWORK.test(value))
    .filter(({ value }) => !needs.some(({ anyOf }) => anyOf.includes(value)));
  return {
    detail: `Declared: ${names.join(', ') || 'none'}.`,
    diagnostics: [
      ...unmet.map(({ anyOf, script }) =>
        app.at(script, say.undeclaredCapability({ names: anyOf.join(' or ') })),
      ),
      ...onlyWhenRun.map((name) => app.at(PAGE, say.undeclaredCapability({ names: name }))),
      ...unused.map(({ value, ...place }) =>
        locate(say.unusedCapability({ name: value }), { ...place, file: manifest }),
      ),
    ],
  };
}
