import { unsafeLink } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { safeLink, webUri } from '../../foundation/uri.js';
import { property } from '../../properties/define.js';
import { Uri } from '../../properties/value-type.js';

function declareNavigateUri() {
  const declared = property(Uri, null);
  declared.$changed = (_, { newValue: uri }) => {
    if (typeof uri === 'string' && uri && !hrefOf(uri)) report(unsafeLink({ uri }));
  };
  return declared;
}

/** Where a link leads. One that could run script is reported, and leads nowhere. */
export const navigateUri = /* @__PURE__ */ declareNavigateUri();

export function hrefOf(uri: string | null): string | undefined {
  return uri ? safeLink(webUri(uri)) : undefined;
}
