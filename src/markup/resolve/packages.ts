/** The types of .NET packages that Xamlet has too, by the namespace that markup knows them under. */
const ANIMATING = ['Blur', 'Fade', 'Rotate', 'Scale'];
const CORE = [
  'CallMethodAction',
  'ChangePropertyAction',
  'ComparisonConditionType',
  'DataTriggerBehavior',
  'EventTriggerBehavior',
  'GoToStateAction',
  'InvokeCommandAction',
];

const TYPES = new Map([
  ['Microsoft.Xaml.Interactions.Core', CORE],
  // Version 3 of the package moved everything here.
  ['Microsoft.Xaml.Interactivity', ['Behavior', 'BehaviorCollection', 'Interaction', 'Trigger', ...CORE]],
  ['Microsoft.Toolkit.Uwp.UI.Animations.Behaviors', ANIMATING],
  ['Microsoft.Toolkit.Uwp.UI.Animations', ['EasingType']],
  ['Microsoft.Advertising.WinRT.UI', ['AdControl']],
  ['Microsoft.Advertising.Mobile.UI', ['AdControl']],
]);

/** The members that a package's type has and Xamlet's lacks. */
const LACKING = new Map([
  [
    'AdControl',
    [
      'IsAutoCollapseEnabled',
      'IsBackgroundTransparent',
      'IsPerformanceScrollingEnabled',
      'OnManipulationStateChanged',
      'OnMouseWheel',
      'OnPointerDown',
      'OnPointerMove',
      'OnPointerUp',
      'UseStaticAnchor',
    ],
  ],
]);

export function isLackingPackageMember(type: string, member: string): boolean {
  return LACKING.get(type)?.includes(member) ?? false;
}

export function isPackaged(namespace: string, name: string): boolean {
  return TYPES.get(namespace)?.includes(name) ?? false;
}

/** The namespace that such a type needs a prefix for. */
export function packageOf(name: string): string | undefined {
  return [...TYPES.keys()].find((namespace) => isPackaged(namespace, name));
}
