import { routeOf } from '../../ui/input/routing.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';

/** The nearest `language`, for `Intl`. Undefined, which is the browser's own, if there is none or it is malformed. */
export function localeOf(element: FrameworkElement): string | undefined {
  const languages = routeOf(element).map((step) => step.getValue(FrameworkElement.languageProperty));
  try {
    return Intl.getCanonicalLocales(languages.find(Boolean))[0];
  } catch {
    return undefined;
  }
}
