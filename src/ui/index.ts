export * from './animation/index.js';
export * from './behaviors/index.js';
export * from './drawing/index.js';
export * from './imaging/index.js';
export * from './panels/index.js';
export * from './projection/index.js';
export * from './states/index.js';
export * from './transitions/index.js';

export {
  AccessibilityView,
  AutomationHeadingLevel,
  AutomationLandmarkType,
  AutomationLiveSetting,
  AutomationProperties,
} from './automation/automation-properties.js';
export { AutomationControlType } from './automation/control-type.js';

export { Binding, BindingOperations, RelativeSource, RelativeSourceMode } from './binding/binding.js';
export type { BindingExpression } from './binding/binding-expression.js';
export { PropertyPath } from './binding/path.js';
export { BindingMode, type IValueConverter, UpdateSourceTrigger } from './binding/source-expression.js';

export { XamlCompositionBrushBase } from './composition/xaml-composition-brush-base.js';

export {
  type ManipulationCompletedRoutedEventArgs,
  type ManipulationDelta,
  type ManipulationDeltaRoutedEventArgs,
  type ManipulationInertiaStartingRoutedEventArgs,
  ManipulationModes,
  type ManipulationStartedRoutedEventArgs,
  type ManipulationStartingRoutedEventArgs,
  type ManipulationVelocities,
} from './gestures/manipulation-events.js';

export { ElementHighContrastAdjustment } from './rendering/drawing-properties.js';
export { mount } from './hosting/mount.js';
export { InkCanvas } from './ink/ink-canvas.js';

export { KeyTipPlacementMode } from './input/access-key-properties.js';
export { FocusManager, FocusNavigationDirection } from './input/focus-manager.js';
export {
  FocusState,
  KeyboardNavigationMode,
  XYFocusKeyboardNavigationMode,
} from './input/focus-properties.js';
export {
  type DoubleTappedRoutedEventArgs,
  type HoldingRoutedEventArgs,
  type KeyRoutedEventArgs,
  type Pointer,
  PointerDeviceType,
  type PointerPoint,
  type PointerRoutedEventArgs,
  type RightTappedRoutedEventArgs,
  type RoutedEventArgs,
  type TappedRoutedEventArgs,
  VirtualKeyModifiers,
  type ContextRequestedEventArgs,
} from './input/input-events.js';
export { VirtualKey } from './input/virtual-key.js';

export { HorizontalAlignment, Orientation, VerticalAlignment } from './layout/alignment.js';
export { LayoutInformation } from './layout/layout-information.js';
export { FlowDirection, Visibility } from './layout/layout-properties.js';

export { ResourceDictionary } from './resources/resource-dictionary.js';
export { ElementTheme } from './resources/theme.js';

export { Setter } from './styles/setter.js';
export { Style } from './styles/style.js';
export { StyleSelector } from './styles/style-selector.js';

export { Control } from './templates/control.js';
export {
  ControlTemplate,
  DataTemplate,
  DataTemplateSelector,
  FrameworkTemplate,
  ItemsPanelTemplate,
} from './templates/templates.js';

export { Block, InlineUIContainer, Paragraph } from './text/blocks.js';
export { Bold, Italic, LineBreak, Span, Underline } from './text/inlines.js';
export { RichTextBlock } from './text/rich-text-block.js';
export { RichTextBlockOverflow } from './text/rich-text-block-overflow.js';
export { TextBlock } from './text/text-block.js';
export { Inline, Run, TextElement } from './text/text-element.js';
export {
  LineStackingStrategy,
  TextAlignment,
  TextDecorations,
  TextTrimming,
  TextWrapping,
} from './text/text-format.js';
export { FontFamily, FontStretch, FontStyle, FontWeight, FontWeights } from './text/typography.js';

export {
  DataPackage,
  DataPackageOperation,
  type DataPackageView,
  StandardDataFormats,
} from './transfer/data-package.js';
export {
  DragDropModifiers,
  type DragEventArgs,
  type DragStartingEventArgs,
  type DropCompletedEventArgs,
} from './transfer/drag-events.js';

export {
  type DataContextChangedEventArgs,
  FrameworkElement,
  type SizeChangedEventArgs,
} from './tree/framework-element.js';
export { UIElement } from './tree/ui-element.js';
export { VisualTreeHelper } from './tree/visual-tree-helper.js';
export type { XamlRoot } from './tree/xaml-root.js';
