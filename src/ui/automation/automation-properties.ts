import { enumeration } from '../../foundation/enumeration.js';
import { attached, define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Int32, type TypeSpec, type ValueOf } from '../../properties/value-type.js';
import type { Attributes } from '../rendering/visual.js';
import { addDependent } from '../resources/lookup.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { UIElement } from '../tree/ui-element.js';
import { AutomationControlType, roleOf } from './control-type.js';
import { idOf, writeAttributes } from './dom-id.js';

export const AccessibilityView = enumeration('AccessibilityView', 'Raw', 'Control', 'Content');
export type AccessibilityView = keyof typeof AccessibilityView;

export const AutomationLiveSetting = enumeration('AutomationLiveSetting', 'Off', 'Polite', 'Assertive');
export type AutomationLiveSetting = keyof typeof AutomationLiveSetting;

export const AutomationHeadingLevel = enumeration(
  'AutomationHeadingLevel',
  ...([
    'None',
    'Level1',
    'Level2',
    'Level3',
    'Level4',
    'Level5',
    'Level6',
    'Level7',
    'Level8',
    'Level9',
  ] as const),
);
export type AutomationHeadingLevel = keyof typeof AutomationHeadingLevel;

export const AutomationLandmarkType = enumeration(
  'AutomationLandmarkType',
  ...(['None', 'Custom', 'Form', 'Main', 'Navigation', 'Search'] as const),
);
export type AutomationLandmarkType = keyof typeof AutomationLandmarkType;

/** An attached property whose value becomes DOM attributes. */
function aria<Spec extends TypeSpec, Default extends ValueOf<Spec> | null>(
  type: Spec,
  defaultValue: Default,
  attributesOf: (value: ValueOf<Spec>, element: UIElement) => Attributes,
) {
  const property = attached(type, defaultValue);
  property.$changed = (target, { newValue }) => {
    if (target instanceof UIElement) writeAttributes(target, attributesOf(newValue as ValueOf<Spec>, target));
  };
  return property;
}

const text = (name: string) => aria(String, '', (value) => ({ [name]: value || undefined }));
const count = (name: string) => aria(Int32, -1, (value) => ({ [name]: value > 0 ? value : undefined }));

/** The label is an element, or the name of one, which may be declared further on. */
function labelledBy(label: unknown, element: UIElement): Attributes {
  if (typeof label === 'string' && element instanceof FrameworkElement) {
    const refresh = () => writeAttributes(element, labelledBy(element.findName(label), element));
    if (element.$root) refresh();
    else addDependent(element, { refresh });
    return {};
  }
  return { 'aria-labelledby': label instanceof UIElement ? idOf(label) : undefined };
}

/** ARIA has one description for Windows' two. */
function description(_: string, element: UIElement): Attributes {
  const parts = [AutomationProperties.getHelpText(element), AutomationProperties.getFullDescription(element)];
  return { 'aria-description': parts.join(' ').trim() || undefined };
}

function landmarkRole(type: AutomationLandmarkType): string | undefined {
  if (type === 'None') return undefined;
  return type === 'Custom' ? 'region' : type.toLowerCase();
}

function declare() {
  return {
    name: text('aria-label'),
    helpText: aria(String, '', description),
    fullDescription: aria(String, '', description),
    /** For tests, as `data-automation-id`. */
    automationId: text('data-automation-id'),
    acceleratorKey: text('aria-keyshortcuts'),
    localizedControlType: text('aria-roledescription'),
    localizedLandmarkType: text('aria-roledescription'),
    positionInSet: count('aria-posinset'),
    sizeOfSet: count('aria-setsize'),
    level: count('aria-level'),
    labeledBy: aria(Object, null, labelledBy),
    isRequiredForForm: aria(Boolean, false, (value) => ({ 'aria-required': value || undefined })),
    isDataValidForForm: aria(Boolean, true, (value) => ({ 'aria-invalid': !value || undefined })),
    // Raw hides the element and not what is in it, so only a leaf is hidden in ARIA's sense.
    accessibilityView: aria(AccessibilityView, 'Content', (view, element) => ({
      'aria-hidden': (view === 'Raw' && element.$isUnmirrored) || undefined,
      'data-raw': view === 'Raw' || undefined,
    })),
    liveSetting: aria(AutomationLiveSetting, 'Off', (setting) => ({ 'aria-live': setting.toLowerCase() })),
    headingLevel: aria(AutomationHeadingLevel, 'None', (level) =>
      level === 'None'
        ? { role: undefined, 'aria-level': undefined }
        : { role: 'heading', 'aria-level': level.at(-1) },
    ),
    automationControlType: aria(AutomationControlType, 'Custom', (type) => ({ role: roleOf(type) })),
    landmarkType: aria(AutomationLandmarkType, 'None', (type) => ({ role: landmarkRole(type) })),
  } satisfies Record<string, DependencyProperty>;
}

/** What assistive technology is told about an element. Each property becomes an ARIA attribute. */
export class AutomationProperties extends define('AutomationProperties', Object, /* @__PURE__ */ declare()) {}
