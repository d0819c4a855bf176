import { type CoreDispatcher, dispatcher } from '../../foundation/dispatcher.js';
import type { EventHandler } from '../../foundation/event.js';
import { NO_SIZE, Point, Rect, type Size } from '../../foundation/geometry.js';
import { about, Matrix, multiply } from '../../foundation/matrix.js';
import { typeNameOf } from '../../foundation/names.js';
import type { ObservableCollection } from '../../foundation/observable-collection.js';
import { define, type EventKey, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type DependencyProperty, Flags } from '../../properties/dependency-property.js';
import { PartCollection } from '../../properties/part-collection.js';
import { objectType } from '../../properties/value-type.js';
import { writeAttributes } from '../automation/dom-id.js';
import { type GeneralTransform, MatrixTransform } from '../drawing/transform.js';
import { manipulating } from '../gestures/manipulation-events.js';
import { accessKeys, noteAccessKey } from '../input/access-key-properties.js';
import { focusing, type FocusState } from '../input/focus-properties.js';
import { inputEvents, type Pointer } from '../input/input-events.js';
import { handledToo } from '../input/routing.js';
import { LayoutBox } from '../layout/layout-box.js';
import { presence } from '../layout/layout-properties.js';
import type { Adorner } from '../rendering/adorner.js';
import { drawing } from '../rendering/drawing-properties.js';
import type { Attributes, Visual } from '../rendering/visual.js';
import { dragging } from '../transfer/drag-events.js';
import { transitioning } from '../transitions/transition-properties.js';
import { matrixBetween } from './coordinates.js';
import { onDemand } from './on-demand.js';
import type { XamlRoot } from './xaml-root.js';

/** What an element needs of a FlyoutBase. The class stays out of apps that have no flyout. */
export interface ContextFlyout {
  readonly isOpen: boolean;
  showAt(target: UIElement, where?: object): void;
  hide(): void;
  $serve(element: UIElement, isContextMenu: boolean): void;
}

/** What an element needs of a KeyboardAccelerator. */
export type Accelerator = DependencyObject & { readonly $text?: string };

const NO_CHILDREN: readonly UIElement[] = [];

/** Anything in the visual tree: it has a place in the layout, is drawn, and receives input. */
export class UIElement extends define('UIElement', DependencyObject, {
  ...presence,
  ...focusing,
  ...inputEvents,
  ...accessKeys,
  ...manipulating,
  ...dragging,
  ...transitioning,
  ...drawing,
  isTapEnabled: property(Boolean, true),
  isDoubleTapEnabled: property(Boolean, true),
  isRightTapEnabled: property(Boolean, true),
  isHoldingEnabled: property(Boolean, true),
  /** Opened by a right click, a long press, the menu key or Shift+F10. */
  contextFlyout: property(objectType<ContextFlyout>('FlyoutBase'), null),
}) {
  readonly $box: LayoutBox = new LayoutBox(this);
  $parent: UIElement | undefined;
  $children = NO_CHILDREN;
  /** Set while the element is in a window. */
  $root: XamlRoot | undefined;
  $depth = 0;
  /** Its DOM, made when it is first drawn. */
  $visual: Visual | undefined;
  /** DOM attributes that attached properties ask for. They overrule those of `$describe`. */
  $attributes: Attributes | undefined;
  declare $adorners?: Adorner[];
  /** Set if the style sheet has a rule for its children's nodes, which each of them must then have. */
  declare $stylesChildNodes?: true;
  /** Narrows the children that Tab visits, as a list does to its current item. */
  declare $tabChildren?: () => readonly UIElement[];

  #accelerators: ObservableCollection<Accelerator> | undefined;

  get keyboardAccelerators(): ObservableCollection<Accelerator> {
    return (this.#accelerators ??= new PartCollection<Accelerator>(this, DependencyObject));
  }

  get dispatcher(): CoreDispatcher {
    return dispatcher;
  }

  get dispatcherQueue(): CoreDispatcher {
    return dispatcher;
  }

  get xamlRoot(): XamlRoot | null {
    return this.$root ?? null;
  }

  /** What the last `measure` asked for, margin included. */
  get desiredSize(): Size {
    return this.$box.desired;
  }

  get renderSize(): Size {
    return this.$box.size;
  }

  get actualOffset(): Point {
    return new Point(this.$box.x, this.$box.y);
  }

  measure(availableSize: Size): void {
    // Outside a layout pass, changes further down may still be waiting in the queue.
    this.$root?.$layout.run(true);
    this.$box.measure(availableSize);
  }

  arrange(finalRect: Rect): void {
    this.$box.arrange(finalRect);
  }

  invalidateMeasure(): void {
    this.$box.invalidateMeasure();
  }

  invalidateArrange(): void {
    this.$box.invalidateArrange();
  }

  /** Does now the layout that is waiting for the next frame. */
  updateLayout(): void {
    this.$root?.$layout.run();
  }

  /** The transform from this element's coordinates to those of `other`, or of the window. */
  transformToVisual(other: UIElement | null): GeneralTransform {
    return new MatrixTransform(matrixBetween(this, other));
  }

  /** Tells whether the element could take the focus. */
  focus(state: FocusState = 'Programmatic'): boolean {
    return this.$root?.$focus.request(this, state) ?? false;
  }

  /** Scrolls whatever must scroll for the element to show. */
  startBringIntoView(): void {
    this.$root?.$afterPaint(() => this.$visual?.node.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  }

  /** With `handledEventsToo`, the handler also hears routed events that something inside has handled. */
  addHandler<Args>(event: EventKey<Args>, handler: EventHandler<this, Args>, handledEventsToo = false): void {
    this.$event<Args>(handledEventsToo ? handledToo(event) : event).add(handler);
  }

  removeHandler<Args>(event: EventKey<Args>, handler: EventHandler<this, Args>): void {
    for (const key of [event, handledToo(event)]) this.$event<Args>(key).remove(handler);
  }

  /** Sends a pressed pointer's events here, wherever it goes, until it is released. */
  capturePointer(pointer: Pointer): boolean {
    return this.$root?.$captures.capture(this, pointer) ?? false;
  }

  releasePointerCapture(pointer: Pointer): void {
    this.$root?.$captures.release(this, pointer);
  }

  releasePointerCaptures(): void {
    this.$root?.$captures.release(this);
  }

  override setValue<T>(property: DependencyProperty<T>, value: NoInfer<T>): void {
    const isNewChild =
      property.$flags & Flags.HoldsChild && value instanceof UIElement && value.$parent !== this;
    if (isNewChild) this.$checkChild(value);
    super.setValue(property, value);
  }

  // The tree

  /** How messages name the element. */
  get $label(): string {
    return typeNameOf(this);
  }

  override $heirs(): readonly DependencyObject[] {
    return this.$children;
  }

  /** Makes `child` the only child. */
  $setChild(child: UIElement | null | undefined): void {
    const previous = this.$children[0];
    if (previous === (child ?? undefined)) return;
    if (child) this.$checkChild(child);
    this.$children = child ? [child] : NO_CHILDREN;
    if (previous) this.$releaseChild(previous);
    if (child) this.$adoptChild(child);
  }

  /** Throws if `child` cannot become a child. */
  $checkChild(child: UIElement): void {
    if (child.$parent) {
      throw new Error(
        `${child.$label} is already inside ${child.$parent.$label}. Remove it from there first.`,
      );
    }
    if (child.$contains(this)) throw new Error(`${child.$label} cannot be put inside itself.`);
  }

  $contains(other: UIElement | undefined): boolean {
    let element = other;
    while (element && element !== this) element = element.$parent;
    return element === this;
  }

  /** Call once `child` is in `$children`. */
  $adoptChild(child: UIElement): void {
    child.$parent = this;
    child.$store.setParent(this.$store);
    if (this.$root) child.$enter(this.$root);
    else child.$moved();
    this.$childrenChanged();
  }

  /** Call once `child` has left `$children`. */
  $releaseChild(child: UIElement): void {
    child.$root?.$focus.revokeWithin(child);
    child.$parent = undefined;
    if (child.$root) child.$leave(child.$root);
    child.$store.setParent(undefined);
    this.$childrenChanged();
  }

  $childrenChanged(): void {
    this.$box.invalidateMeasure();
    this.$visual?.invalidateChildren();
  }

  /** The element has joined a window. Its ancestors have been told already. */
  $enter(root: XamlRoot): void {
    this.$root = root;
    this.$depth = (this.$parent?.$depth ?? 0) + 1;
    this.$box.needsMeasure = this.$box.needsArrange = true;
    this.$box.available = this.$box.slot = undefined;
    this.$visual?.reenter();
    this.$moved();
    // A child that a callback has added meanwhile is in already.
    for (const child of this.$children) if (!child.$root) child.$enter(root);
  }

  $leave(root: XamlRoot): void {
    this.$root = undefined;
    this.$visual?.leave();
    root.$captures.release(this);
    for (const child of this.$children) if (child.$root) child.$leave(root);
  }

  /** The element has new ancestors. */
  $moved(): void {}

  // Layout

  get $isCollapsed(): boolean {
    return this.$store.get(presence.visibility) === 'Collapsed';
  }

  /** False for an element that shows whole even when it is larger than its slot. */
  get $clipsToSlot(): boolean {
    return true;
  }

  /** Called before each measure, collapsed or not. */
  $prepare(): void {}

  /** Called before each measure that is going to need the children. */
  $applyTemplate(): void {}

  $measureOverride(_available: Size): Size {
    return NO_SIZE;
  }

  $arrangeOverride(finalSize: Size): Size {
    return finalSize;
  }

  $resized(_previous: Size): void {}

  // Drawing

  /** The render transform about its origin, in the element's own coordinates. */
  $transform(): Matrix | undefined {
    const store = this.$store;
    const transform = store.read(drawing.renderTransform);
    const shift = store.read(drawing.translation);
    const scale = store.read(drawing.scale);
    const angle = (store.read(drawing.rotation) * Math.PI) / 180;
    let moved: Matrix | undefined;
    if (shift.x || shift.y || angle || scale.x !== 1 || scale.y !== 1) {
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const turned = new Matrix(
        scale.x * cos,
        scale.x * sin,
        -scale.y * sin,
        scale.y * cos,
        shift.x,
        shift.y,
      );
      moved = about(turned, this.centerPoint.x, this.centerPoint.y);
    }
    if (!transform) return moved;
    const { x, y } = this.renderTransformOrigin;
    const matrix = about(transform.$matrix(), x * this.$box.size.width, y * this.$box.size.height);
    return moved ? multiply(matrix, moved) : matrix;
  }

  /** How scrolling and zooming have moved this element's children. */
  get $viewMatrix(): Matrix | undefined {
    return undefined;
  }

  /** True for the layer of a popup, which is placed in the window's coordinates and not its parent's. */
  get $isTopLayer(): boolean {
    return false;
  }

  /** True for text and pictures, which keep their own way round in a right-to-left layout. */
  get $isUnmirrored(): boolean {
    return false;
  }

  /** For an element that clips all that is in it, or that draws anywhere, whatever its children are. */
  get $overflow(): 'clips' | 'spills' | undefined {
    return undefined;
  }

  $invalidatePaint(): void {
    this.$visual?.invalidate();
  }

  /** For an element whose node needs more than CSS, such as a listener. */
  $setUpNode?(node: HTMLElement): void;

  /**
   * The CSS declarations that draw the element, each ending in a semicolon. It may also update DOM of its own
   * inside `visual.node`. It runs again when a brush, transform or other non-element that it read changes.
   */
  $paint(_visual: Visual): string {
    return '';
  }

  /** CSS declarations that this element, as the parent, adds to a child's. */
  $paintChild(_child: UIElement): string {
    return '';
  }

  /** The DOM attributes, such as a role, that tell assistive technology what the element is. */
  $describe(): Attributes | undefined {
    return undefined;
  }

  // Input

  /** False while the element and all in it ignore input. */
  get $isEnabled(): boolean {
    return true;
  }

  /** The element that the focus rectangle goes around when this one has the focus. */
  get $focusTarget(): UIElement {
    return this;
  }

  /** DOM nodes of its own that Tab stops at. */
  $innerTabStops(): HTMLElement[] {
    return [];
  }

  /** Does what a click does, for assistive technology. Tells whether the element has such an action. */
  $invoke(): boolean {
    return false;
  }

  /** Lets a class handle a routed event before the handlers that were added to it. */
  $onRouted(_event: EventKey, _args: object): void {}

  protected override $onChanged(property: DependencyProperty, _oldValue: unknown, newValue: unknown): void {
    const flags = property.$flags;
    if (flags & Flags.HoldsChild) this.$setChild(newValue as UIElement | null);
    if (flags & Flags.Attaches) (newValue as DependencyObject | null)?.$attachTo?.(this);
    if (flags & Flags.Measure) this.$box.invalidateMeasure();
    if (flags & Flags.Arrange) this.$box.invalidateArrange();
    if (flags & Flags.Paint) this.$invalidatePaint();
    if (flags & Flags.ParentMeasure) this.$parent?.$box.invalidateMeasure();
    if (flags & Flags.ParentArrange) this.$parent?.$box.invalidateArrange();
    if (property === UIElement.accessKeyProperty) noteAccessKey(this);
    if (property === UIElement.contextFlyoutProperty) this.contextFlyout?.$serve(this, true);
    if (property === manipulating.manipulationMode)
      onDemand(import('../gestures/manipulation-recognizer.js'), (it) => it.recognizeManipulations(this));
    if (property === focusing.xyFocusKeyboardNavigation)
      onDemand(import('../input/xy-focus.js'), (it) => it.listenForArrows(this));
    if (property === dragging.canDrag) makeDraggable(this, this.canDrag);
    if (property === dragging.allowDrop) listenToDrags();
    if (property === presence.visibility && newValue === 'Collapsed') this.$root?.$focus.revokeWithin(this);
  }
}

function listenToDrags(): void {
  onDemand(import('../transfer/drag-and-drop.js'), (it) => it.listenToDrags());
}

export function makeDraggable(element: UIElement, isDraggable: boolean): void {
  if (isDraggable) listenToDrags();
  writeAttributes(element, { draggable: isDraggable || undefined });
}

/** Arranges an only child to fill its parent. */
export function fillWith(child: UIElement | undefined, size: Size): Size {
  child?.$box.arrange(new Rect(0, 0, size.width, size.height));
  return size;
}
