import { enumeration } from '../../foundation/enumeration.js';
import { Point } from '../../foundation/geometry.js';
import { builtInLabel } from '../../foundation/localized.js';
import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { Reaction } from '../../foundation/signal.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import { InkCanvas } from '../../ui/ink/ink-canvas.js';
import { InkDrawingAttributes } from '../../ui/ink/ink-drawing-attributes.js';
import { InkPresenter } from '../../ui/ink/ink-presenter.js';
import { InkPresenterRuler } from '../../ui/ink/ink-presenter-ruler.js';
import type { KeyRoutedEventArgs } from '../../ui/input/input-events.js';
import { Orientation } from '../../ui/layout/alignment.js';
import { Panel } from '../../ui/panels/panel.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import type { FlyoutPlacementMode } from '../flyout/flyout-base.js';
import { rove, stepOf, tabStopAmong } from '../selector/roving-focus.js';
import { ButtonSet, InkToolbarInitialControls } from './button-set.js';
import defaultStyle from './ink-toolbar.xaml.js';
import { InkToolbarPenButton } from './pen-buttons.js';
import { InkToolbarRulerButton, type InkToolbarToggle, InkToolbarToggleButton } from './toggle-buttons.js';
import { type InkToolbarTool, InkToolbarToolButton } from './tool-buttons.js';

export const InkToolbarButtonFlyoutPlacement = enumeration(
  'InkToolbarButtonFlyoutPlacement',
  ...(['Auto', 'Top', 'Bottom', 'Left', 'Right'] as const),
);
export type InkToolbarButtonFlyoutPlacement = keyof typeof InkToolbarButtonFlyoutPlacement;

const isStencilButtonChecked = property(Boolean, false);

const members = {
  targetInkCanvas: property(InkCanvas, null),
  /** Used when there is no `targetInkCanvas`. */
  targetInkPresenter: property(InkPresenter, null),
  initialControls: property(InkToolbarInitialControls, 'All'),
  orientation: property(Orientation, 'Horizontal', Flags.Paint),
  buttonFlyoutPlacement: property(InkToolbarButtonFlyoutPlacement, 'Auto'),
  activeTool: property(InkToolbarToolButton, null),
  /** Those of the pen that was last active. */
  inkDrawingAttributes: readOnly(InkDrawingAttributes, null),
  isStencilButtonChecked,
  /** The older name of `isStencilButtonChecked`. */
  isRulerButtonChecked: isStencilButtonChecked,
  activeToolChanged: event<null>(),
  inkDrawingAttributesChanged: event<null>(),
  eraseAllClicked: event<null>(),
  isRulerButtonCheckedChanged: event<null>(),
  isStencilButtonCheckedChanged: event<{
    stencilButton: InkToolbarRulerButton | null;
    stencilKind: 'Ruler';
  }>(),
};

/** Pens, an eraser and a ruler for an InkCanvas. */
export class InkToolbar extends define('InkToolbar', Control, members) {
  static readonly contentPropertyName: string = 'Children';

  readonly #children = new PartCollection(this, FrameworkElement);
  readonly #set = new ButtonSet();
  #buttons: readonly FrameworkElement[] = [];
  #stopListening: (() => void)[] = [];
  #panel: Panel | undefined;

  readonly $followsTool = new Reaction(
    () => {
      const tool = this.activeTool;
      return [this.#presenter, tool, tool instanceof InkToolbarPenButton && tool.$drawingAttributes] as const;
    },
    ([presenter, tool, attributes]) => {
      if (tool && presenter) {
        const notInking = tool.toolKind === 'Eraser' ? 'Erasing' : 'None';
        presenter.inputProcessingConfiguration.mode = attributes ? 'Inking' : notInking;
      }
      if (!attributes) return;
      // Before the event, whose handlers may give the presenter something else.
      presenter?.updateDefaultDrawingAttributes(attributes);
      this.$setCurrent(members.inkDrawingAttributes, attributes);
      this.$raise(members.inkDrawingAttributesChanged, null);
    },
  );

  constructor() {
    super();
    this.#children.collectionChanged.add(() => this.#panel && this.#deal());
  }

  /** Buttons to add, or to take the place of the built-in ones of their kind. */
  get children(): ObservableCollection<FrameworkElement> {
    return this.#children;
  }

  getToolButton(kind: InkToolbarTool): InkToolbarToolButton | null {
    return this.#all(InkToolbarToolButton).find((tool) => tool.toolKind === kind) ?? null;
  }

  getToggleButton(kind: InkToolbarToggle): InkToolbarToggleButton | null {
    return this.#all(InkToolbarToggleButton).find((toggle) => toggle.toggleKind === kind) ?? null;
  }

  getMenuButton(_kind: 'Stencil'): InkToolbarRulerButton | null {
    return this.#rulerButton;
  }

  get $flyoutPlacement(): FlyoutPlacementMode {
    if (this.buttonFlyoutPlacement !== 'Auto') return this.buttonFlyoutPlacement;
    return this.orientation === 'Vertical' ? 'Right' : 'Bottom';
  }

  $eraseAll(): void {
    this.#presenter?.strokeContainer.clear();
    this.$raise(members.eraseAllClicked, null);
  }

  protected override onApplyTemplate(): void {
    this.#panel?.children.clear();
    const panel = (this.#panel = this.$part('Panel', Panel));
    if (panel) panel.$tabChildren = () => tabStopAmong(panel.$children, (tool) => tool === this.activeTool);
    this.#deal();
  }

  /** Before the buttons hear it, since a radio button would choose each tool that the focus passes. */
  protected override onPreviewKeyDown(args: KeyRoutedEventArgs): void {
    const isVertical = this.orientation === 'Vertical';
    const tool = args.originalSource;
    rove(this.#buttons, args, { isVertical, wraps: true });
    if (!(tool instanceof InkToolbarToolButton) || !stepOf(args, this, !isVertical)) return;
    args.handled = true;
    this.$setCurrent(members.activeTool, tool);
    tool.$showSettings();
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  override $describe(): Attributes {
    return {
      ...super.$describe(),
      role: 'toolbar',
      'aria-label': builtInLabel('Ink tools'),
      'aria-orientation': this.orientation.toLowerCase(),
    };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property === members.activeTool) {
      this.#checkActiveTool();
      this.$raise(members.activeToolChanged, null);
    } else if (property === isStencilButtonChecked) {
      this.#showRuler();
      this.$raise(members.isRulerButtonCheckedChanged, null);
      this.$raise(members.isStencilButtonCheckedChanged, {
        stencilButton: this.#rulerButton,
        stencilKind: 'Ruler',
      });
    } else if (property === members.targetInkCanvas || property === members.targetInkPresenter) {
      const left = oldValue instanceof InkCanvas ? oldValue.inkPresenter : (oldValue as InkPresenter | null);
      if (left?.$ruler && this.isStencilButtonChecked) left.$ruler.isVisible = false;
      if (this.#panel) this.#showRuler();
    } else if (property === members.initialControls && this.#panel) {
      this.#deal();
    }
  }

  get #presenter(): InkPresenter | null {
    return this.targetInkCanvas?.inkPresenter ?? this.targetInkPresenter;
  }

  get #rulerButton(): InkToolbarRulerButton | null {
    return this.#all(InkToolbarRulerButton)[0] ?? null;
  }

  #all<T>(type: abstract new () => T): T[] {
    const buttons: unknown[] = this.#set.inOrder(this.#children.$items, this.initialControls);
    return buttons.filter((button): button is T => button instanceof type);
  }

  /** Puts the buttons in the panel, and takes up the state that they came with. */
  #deal(): void {
    this.#buttons = this.#all(FrameworkElement);
    this.#panel?.children.clear();
    for (const button of this.#buttons) this.#panel?.children.add(button);
    const tools = this.#all(InkToolbarToolButton);
    const ruler = this.#rulerButton;
    for (const tool of tools) tool.$toolbar = this;
    for (const stop of this.#stopListening) stop();
    this.#stopListening = [
      ...tools.map((tool) => tool.checked.add(() => this.$setCurrent(members.activeTool, tool))),
      ...[ruler?.checked, ruler?.unchecked].flatMap(
        (toggled) =>
          toggled?.add(() => this.$setCurrent(isStencilButtonChecked, ruler?.isChecked === true)) ?? [],
      ),
    ];
    const active =
      tools.find((tool) => tool === this.activeTool) ??
      tools.find((tool) => tool.isChecked) ??
      tools.find((tool) => tool instanceof InkToolbarPenButton);
    this.$setCurrent(members.activeTool, active ?? null);
    this.#checkActiveTool();
    if (ruler?.isChecked) this.$setCurrent(isStencilButtonChecked, true);
    this.#showRuler();
  }

  #checkActiveTool(): void {
    for (const tool of this.#all(InkToolbarToolButton))
      tool.$setCurrent(InkToolbarToolButton.isCheckedProperty, tool === this.activeTool);
  }

  #showRuler(): void {
    const button = this.#rulerButton;
    const presenter = this.#presenter;
    const isWanted = this.isStencilButtonChecked;
    if (!button) return;
    const ruler = presenter && (presenter.$ruler ?? new InkPresenterRuler(presenter));
    button.$setCurrent(InkToolbarRulerButton.rulerProperty, ruler);
    button.$setCurrent(InkToolbarRulerButton.isCheckedProperty, isWanted);
    if (!ruler || ruler.isVisible === isWanted) return;
    // In the middle each time, so that one which was pushed off the canvas can be had back.
    const { width = 0, height = 0 } = this.targetInkCanvas?.renderSize ?? {};
    if (isWanted && width) ruler.$centerOn(new Point(width / 2, height / 2));
    ruler.isVisible = isWanted;
  }
}
