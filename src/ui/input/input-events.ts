/** The routed events of every element, and what they carry. */
import { enumeration } from '../../foundation/enumeration.js';
import type { Point } from '../../foundation/geometry.js';
import { event } from '../../properties/define.js';
import type { UIElement } from '../tree/ui-element.js';

export const PointerDeviceType = /* @__PURE__ */ enumeration('PointerDeviceType', 'Touch', 'Pen', 'Mouse');
export type PointerDeviceType = keyof typeof PointerDeviceType;

export const VirtualKeyModifiers = { None: 0, Control: 1, Menu: 2, Shift: 4, Windows: 8 } as const;

export interface RoutedEventArgs {
  /** Where the event started. */
  readonly originalSource: unknown;
}

export interface HandledEventArgs extends RoutedEventArgs {
  /** Set it to keep the event from the ancestors, and from the browser. */
  handled: boolean;
}

export interface Pointer {
  readonly pointerId: number;
  readonly pointerDeviceType: PointerDeviceType;
  readonly isInContact: boolean;
}

export interface PointerPoint extends Pointer {
  readonly position: Point;
  /** In microseconds. */
  readonly timestamp: number;
  readonly properties: {
    readonly isLeftButtonPressed: boolean;
    readonly isRightButtonPressed: boolean;
    readonly isMiddleButtonPressed: boolean;
    readonly isPrimary: boolean;
    /** From 0 to 1. */
    readonly pressure: number;
    /** 120 for a notch away from the user. */
    readonly mouseWheelDelta: number;
    readonly isHorizontalMouseWheel: boolean;
  };
}

export interface PointerRoutedEventArgs extends HandledEventArgs {
  readonly pointer: Pointer;
  /** The browser's event. */
  readonly $event: MouseEvent & Partial<PointerEvent>;
  /** `VirtualKeyModifiers`, combined. */
  readonly keyModifiers: number;
  /** Null gives the window's coordinates. */
  getCurrentPoint(relativeTo: UIElement | null): PointerPoint;
}

export interface TappedRoutedEventArgs extends HandledEventArgs {
  readonly pointerDeviceType: PointerDeviceType;
  /** Null gives the window's coordinates. */
  getPosition(relativeTo: UIElement | null): Point;
}

export type DoubleTappedRoutedEventArgs = TappedRoutedEventArgs;
export type RightTappedRoutedEventArgs = TappedRoutedEventArgs;

export interface HoldingRoutedEventArgs extends TappedRoutedEventArgs {
  readonly holdingState: 'Started' | 'Completed' | 'Canceled';
}

export interface ContextRequestedEventArgs extends HandledEventArgs {
  /** Null if the request came from the keyboard. */
  tryGetPosition(relativeTo: UIElement | null): Point | null;
}

export interface KeyRoutedEventArgs extends HandledEventArgs {
  /** A name of Windows' VirtualKey: `Enter`, `Left`, `A`, `Number1`. `None` for a key that has no name. */
  readonly key: string;
  readonly originalKey: string;
  /** The browser's name for the key, which is the character if it types one. */
  readonly $text?: string;
  /** `VirtualKeyModifiers`, combined. */
  readonly keyModifiers: number;
  readonly keyStatus: { readonly wasKeyDown: boolean; readonly isMenuKeyDown: boolean };
}

export const inputEvents = {
  pointerPressed: event<PointerRoutedEventArgs>(),
  pointerMoved: event<PointerRoutedEventArgs>(),
  pointerReleased: event<PointerRoutedEventArgs>(),
  pointerEntered: event<PointerRoutedEventArgs>(),
  pointerExited: event<PointerRoutedEventArgs>(),
  pointerCanceled: event<PointerRoutedEventArgs>(),
  pointerCaptureLost: event<PointerRoutedEventArgs>(),
  pointerWheelChanged: event<PointerRoutedEventArgs>(),
  tapped: event<TappedRoutedEventArgs>(),
  doubleTapped: event<DoubleTappedRoutedEventArgs>(),
  rightTapped: event<RightTappedRoutedEventArgs>(),
  holding: event<HoldingRoutedEventArgs>(),
  /** After a right click, a long press, the menu key or Shift+F10 that nothing has handled. */
  contextRequested: event<ContextRequestedEventArgs>(),
  /** A long press has turned into a drag. */
  contextCanceled: event<RoutedEventArgs>(),
  /** Travels from the window down to the focused element, before KeyDown travels up. */
  previewKeyDown: event<KeyRoutedEventArgs>(),
  previewKeyUp: event<KeyRoutedEventArgs>(),
  keyDown: event<KeyRoutedEventArgs>(),
  keyUp: event<KeyRoutedEventArgs>(),
  gotFocus: event<RoutedEventArgs>(),
  lostFocus: event<RoutedEventArgs>(),
};
