import { Point } from '../../foundation/geometry.js';
import type {
  PointerDeviceType,
  PointerRoutedEventArgs,
  TappedRoutedEventArgs,
} from '../input/input-events.js';
import { modifiersOf } from '../input/virtual-key.js';
import { matrixBetween } from '../tree/coordinates.js';
import type { UIElement } from '../tree/ui-element.js';

/** A wheel or context-menu event, which need not say which pointer it came from. */
export type AnyPointerEvent = MouseEvent & Partial<PointerEvent & WheelEvent>;

const DEVICES: Readonly<Record<string, PointerDeviceType>> = { touch: 'Touch', pen: 'Pen' };
/** Browsers scroll about 100 pixels, or 3 lines, for the notch that Windows calls 120. */
const WHEEL_UNITS = [1.2, 40, 120];

export function tapArgs(
  event: Pick<AnyPointerEvent, 'clientX' | 'clientY' | 'pointerType'>,
  top: HTMLElement,
  source: unknown,
): TappedRoutedEventArgs {
  return {
    originalSource: source,
    handled: false,
    pointerDeviceType: DEVICES[event.pointerType ?? ''] ?? 'Mouse',
    getPosition(relativeTo: UIElement | null) {
      // The page may have scaled the host.
      const { x, y, width } = top.getBoundingClientRect();
      const scale = Math.abs(width - top.offsetWidth) < 1 ? 1 : width / top.offsetWidth;
      const inWindow = new Point((event.clientX - x) / scale, (event.clientY - y) / scale);
      return matrixBetween(null, relativeTo).transform(inWindow);
    },
  };
}

export function pointerArgs(
  event: AnyPointerEvent,
  top: HTMLElement,
  source: unknown,
): PointerRoutedEventArgs {
  const tap = tapArgs(event, top, source);
  const { buttons, deltaX = 0, deltaY = 0, deltaMode = 0 } = event;
  const { pointerDeviceType } = tap;
  const pointer = { pointerId: event.pointerId ?? 1, pointerDeviceType, isInContact: buttons > 0 };
  const isHorizontalMouseWheel = Math.abs(deltaX) > Math.abs(deltaY);
  const wheel = (isHorizontalMouseWheel ? deltaX : -deltaY) * (WHEEL_UNITS[deltaMode] ?? 1);
  return {
    originalSource: source,
    handled: false,
    pointer,
    $event: event,
    keyModifiers: modifiersOf(event),
    getCurrentPoint: (relativeTo) => ({
      ...pointer,
      position: tap.getPosition(relativeTo),
      timestamp: Math.round(event.timeStamp * 1000),
      properties: {
        isLeftButtonPressed: (buttons & 1) > 0,
        isRightButtonPressed: (buttons & 2) > 0,
        isMiddleButtonPressed: (buttons & 4) > 0,
        isPrimary: event.isPrimary ?? true,
        pressure: event.pressure ?? 0,
        mouseWheelDelta: Math.round(wheel) || 0,
        isHorizontalMouseWheel,
      },
    }),
  };
}
