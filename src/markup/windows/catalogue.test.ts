import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  isWindowsResourceKey,
  windowsAttached,
  windowsMember,
  windowsMemberNames,
  windowsResourceKeys,
  windowsType,
  windowsTypeIs,
  windowsTypeNames,
} from './catalogue.js';

describe('types', () => {
  test.each([
    ['WinUI 3', 'ItemsView MicaBackdrop MicaKind XamlControlsResources'],
    ['UWP', 'MapItemsControl InkToolbarPencilButton MediaElement CaptureElement'],
    [
      'Windows 8 and Phone 8.1',
      'SettingsFlyout SearchBox ListPickerFlyout ContinuumNavigationTransitionInfo',
    ],
    ['markup alone', 'StaticResource ThemeResource TemplateBinding'],
    ['values', 'Thickness Color FontWeight GridLength VirtualKey'],
  ])('of %s are known', (_, names) => {
    expect(names.split(' ').filter((name) => !windowsType(name))).toEqual([]);
  });

  test.each(['Buton', 'button', 'DockPanel', 'ButtonAutomationPeer', 'RoutedEventArgs', 'constructor', ''])(
    '"%s" is not known',
    (name) => expect(windowsType(name)).toBeUndefined(),
  );

  test('inherit their content property', () => {
    expect(windowsType('Grid')).toMatchObject({ kind: 'class', contentProperty: 'Children' });
    expect(windowsType('Grid').base).toBe(windowsType('Panel'));
    expect(windowsType('Image').contentProperty).toBeUndefined();
  });

  test('know what they derive from', () => {
    expect(windowsTypeIs('Button', 'Button')).toBe(true);
    expect(windowsTypeIs('Button', 'UIElement')).toBe(true);
    expect(windowsTypeIs('Thickness', 'Object')).toBe(true);
    expect(windowsTypeIs('Control', 'Button')).toBe(false);
    expect(windowsTypeIs('Buton', 'Buton')).toBe(false);
  });

  test('have values if they are enums, and a content property only if it is a member', () => {
    expect(windowsType('Visibility').values).toEqual(['Visible', 'Collapsed']);
    for (const { name, kind, values, contentProperty } of windowsTypeNames().map(windowsType)) {
      expect(values.length > 0, name).toBe(kind === 'enum');
      if (contentProperty) expect(windowsMember(name, contentProperty), name).toBeDefined();
    }
  });
});

describe('members', () => {
  test.each([
    ['Button', 'Width', 'FrameworkElement', 'property', 'Double'],
    ['Button', 'Click', 'ButtonBase', 'event', ''],
    ['CheckBox', 'IsChecked', 'ToggleButton', 'property', 'Boolean'],
    ['ControlTemplate', 'TargetType', 'ControlTemplate', 'property', 'TypeName'],
    ['Setter', 'Property', 'Setter', 'property', 'DependencyProperty'],
    ['StaticResource', 'ResourceKey', 'StaticResource', 'property', 'String'],
    ['Color', 'A', 'Color', 'property', 'Byte'],
  ])('%s has %s', (type, name, owner, kind, valueType) => {
    expect(windowsMember(type, name)).toEqual({ name, owner, kind, type: valueType });
  });

  test('attached and instance members are told apart', () => {
    expect(windowsAttached('Grid', 'Row')).toEqual({
      name: 'Row',
      owner: 'Grid',
      kind: 'attached',
      type: 'Int32',
    });
    expect(windowsAttached('VisualStateManager', 'VisualStateGroups').kind).toBe('attached');
    expect(windowsAttached('Button', 'IsTemplateFocusTarget').owner).toBe('Control');
    expect(windowsAttached('ScrollViewer', 'ZoomMode').kind).toBe('attached');
    expect(windowsMember('ScrollViewer', 'ZoomMode').kind).toBe('property');
    expect(windowsMember('Grid', 'Row')).toBeUndefined();
    expect(windowsAttached('Grid', 'Padding')).toBeUndefined();
  });

  test('static identifiers are not members', () => {
    expect(windowsMemberNames('Grid').filter((name) => /(Property|Event)$/.test(name))).toEqual([]);
  });

  test('every listed name can be looked up', () => {
    fc.assert(
      fc.property(fc.constantFrom(...windowsTypeNames()), (type) =>
        windowsMemberNames(type).every(
          (name) => (windowsMember(type, name) ?? windowsAttached(type, name)).name === name,
        ),
      ),
    );
  });
});

describe('resource keys', () => {
  test.each([
    'TextFillColorPrimaryBrush',
    'SystemControlForegroundBaseHighBrush',
    'SystemAccentColorLight2',
    'SystemColorWindowTextColor',
    'ApplicationPageBackgroundThemeBrush',
    'PhoneAccentBrush',
    'ContentDialogButton1HostPadding',
  ])('%s is known', (key) => expect(isWindowsResourceKey(key)).toBe(true));

  test.each(['BodyTextBlockStyl', 'Light', 'HighContrast', 'LayoutRoot', ''])('"%s" is not known', (key) => {
    expect(isWindowsResourceKey(key)).toBe(false);
  });

  test('unpack in their sorted order', () => {
    expect(windowsResourceKeys()).toEqual(windowsResourceKeys().sort());
  });
});
