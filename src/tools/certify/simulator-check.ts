import { simulatorInBuild } from '../../foundation/diagnostics/catalogue.js';
import type { Method } from '../../platform/store/simulator/store-proxy.js';
import { HELLO } from '../../shell/protocol.js';
import { count } from '../check/formats.js';
import type { BuiltApp } from './built-app.js';
import type { Outcome } from './outcome.js';

/** Text that each part cannot work without, and that a minifier therefore keeps. */
const MARKS = {
  'the simulator or its agent': HELLO,
  CurrentAppSimulator: 'GetAppReceiptAsync_GetResult' satisfies Method,
};

export function checkSimulator(app: BuiltApp): Outcome {
  const scripts = [...app.paths].filter((path) => /\.([cm]?js|html)$/i.test(path));
  const diagnostics = scripts.flatMap((path) => {
    const code = app.bytesOf(path);
    // The agent has the simulated store in it, so the first find is the cause.
    const [part] = Object.entries(MARKS).find(([, mark]) => code.includes(mark)) ?? [];
    return part ? app.at(path, simulatorInBuild({ part })) : [];
  });
  return { detail: `${count(scripts.length, 'file')} searched.`, diagnostics };
}
