import { ambient } from '../../ui/resources/lookup.js';
import type { PlatformResource, Theme } from '../../ui/resources/platform-resource.js';
import { Style } from '../../ui/styles/style.js';
import { FrameworkTemplate } from '../../ui/templates/templates.js';
import type { ValuePlan } from '../plan.js';
import { fixedTheme } from './dictionaries.js';
import { documentBuilder } from './document.js';

/**
 * One of Xamlet's own resources. A value is made for each theme, and may take in keys that the app overrides,
 * as the accent brushes take in SystemAccentColor.
 * @__NO_SIDE_EFFECTS__
 */
export function platformResource(light: () => ValuePlan, dark = light): PlatformResource {
  let values: Partial<Record<Theme, unknown>> = {};
  let madeFor: unknown;
  return {
    get(theme) {
      if (madeFor !== ambient.resources) values = {};
      madeFor = ambient.resources;
      if (theme in values) return values[theme];
      // Met again while it is being made, through an app's override, it is not found.
      values[theme] = undefined;
      const builder = documentBuilder({ anchor: fixedTheme(theme) });
      const value = builder.complete(() => builder.fixedValue(theme === 'Dark' ? dark() : light()));
      // These follow the theme by themselves, and a second copy would make controls rebuild their templates.
      const servesBoth = dark === light && (value instanceof Style || value instanceof FrameworkTemplate);
      values = servesBoth ? { Light: value, Dark: value } : { ...values, [theme]: value };
      return value;
    },
  };
}
