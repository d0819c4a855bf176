/** Pans, zooms and turns a map by pointer, wheel and keys. */
import { enumeration } from '../../foundation/enumeration.js';
import { Point } from '../../foundation/geometry.js';
import { clamp } from '../../foundation/numbers.js';
import {
  type ManipulationDeltaRoutedEventArgs,
  ManipulationModes,
} from '../../ui/gestures/manipulation-events.js';
import { type KeyRoutedEventArgs, VirtualKeyModifiers } from '../../ui/input/input-events.js';
import type { MapControl } from './map-control.js';
import type { MapSurface } from './map-surface.js';
import { carried, MAX_ZOOM_LEVEL, middleOf, MIN_ZOOM_LEVEL } from './map-view.js';

export const MapInteractionMode = enumeration(
  'MapInteractionMode',
  ...(['Auto', 'Disabled', 'GestureOnly', 'PointerAndKeyboard', 'ControlOnly'] as const),
  ...(['GestureAndControl', 'PointerKeyboardAndControl', 'PointerOnly'] as const),
);
export type MapInteractionMode = keyof typeof MapInteractionMode;

export const MapPanInteractionMode = enumeration('MapPanInteractionMode', 'Auto', 'Disabled');
export type MapPanInteractionMode = keyof typeof MapPanInteractionMode;

/** A mode's name lists what it allows. Gesture is the older word for pointer and keyboard. */
export function allows(mode: MapInteractionMode, means: 'Pointer' | 'Keyboard' | 'Control'): boolean {
  return mode === 'Auto' || mode.replace('Gesture', 'PointerKeyboard').includes(means);
}

const KEY_STEP = 80;
const KEY_TURN = 15;
/** Two fingers always turn a little as they pinch. */
const LEAST_TURN = 15;
const NOTCHES_PER_LEVEL = 2;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  Left: [1, 0],
  Right: [-1, 0],
  Up: [0, 1],
  Down: [0, -1],
};
const ZOOM_KEYS: Readonly<Record<string, number>> = { '+': 1, '=': 1, '-': -1 };

/** What is under `to - shift` moves to `to`, and the map zooms and turns clockwise around it. */
interface Move {
  readonly to?: Point;
  readonly shift?: Point;
  readonly levels?: number;
  readonly turn?: number;
}

export class MapGestures {
  readonly #map: MapControl;
  readonly #surface: MapSurface;

  constructor(map: MapControl, surface: MapSurface) {
    this.#map = map;
    this.#surface = surface;
    surface.manipulationDelta.add((_, args) => this.#manipulate(args));
    surface.pointerWheelChanged.add((_, args) => {
      const { position, properties } = args.getCurrentPoint(surface);
      if (properties.isHorizontalMouseWheel) return;
      args.handled = this.zoomAt(position, properties.mouseWheelDelta / 120 / NOTCHES_PER_LEVEL);
    });
    map.keyDown.add((_, args) => (args.handled ||= args.originalSource === map && this.#press(args)));
    this.followModes();
  }

  /** A map that cannot be moved leaves a finger to the page, which scrolls. */
  followModes(): void {
    const { TranslateX, TranslateY, TranslateInertia, Scale, Rotate, System } = ManipulationModes;
    const { panInteractionMode, zoomInteractionMode, rotateInteractionMode } = this.#map;
    this.#surface.manipulationMode =
      (panInteractionMode === 'Auto' ? TranslateX | TranslateY | TranslateInertia : System) |
      (allows(zoomInteractionMode, 'Pointer') ? Scale : 0) |
      (allows(rotateInteractionMode, 'Pointer') ? Rotate : 0);
  }

  /** Tells whether a pointer may zoom. */
  zoomAt(to: Point, levels: number): boolean {
    return allows(this.#map.zoomInteractionMode, 'Pointer') && this.#move({ to, levels });
  }

  #manipulate(args: ManipulationDeltaRoutedEventArgs): void {
    if (args.container !== this.#surface) return;
    const { translation, scale, rotation } = args.delta;
    const turn = Math.abs(args.cumulative.rotation) < LEAST_TURN ? 0 : rotation;
    args.handled = this.#move({ to: args.position, shift: translation, levels: Math.log2(scale), turn });
  }

  #press({ key, $text = '', keyModifiers }: KeyRoutedEventArgs): boolean {
    const map = this.#map;
    const [x = 0, y = 0] = ARROWS[key] ?? [];
    const levels = ZOOM_KEYS[$text];
    if (keyModifiers === VirtualKeyModifiers.Control && x)
      return allows(map.rotateInteractionMode, 'Keyboard') && this.#move({ turn: x * KEY_TURN });
    if (keyModifiers & ~VirtualKeyModifiers.Shift) return false;
    if (levels) return allows(map.zoomInteractionMode, 'Keyboard') && this.#move({ levels });
    const shift = new Point(x * KEY_STEP, y * KEY_STEP);
    return key in ARROWS && map.panInteractionMode === 'Auto' && this.#move({ shift });
  }

  #move({ to, shift = new Point(), levels = 0, turn = 0 }: Move): true {
    const from = this.#map.$view;
    const { x, y } = (this.#map.panInteractionMode === 'Auto' && to) || middleOf(from.size);
    const zoomLevel = clamp(from.zoomLevel + levels, MIN_ZOOM_LEVEL, MAX_ZOOM_LEVEL);
    const changed = { ...from, zoomLevel, heading: from.heading - turn };
    const isAboutCenter = !to && !shift.x && !shift.y;
    const before = new Point(x - shift.x, y - shift.y);
    this.#map.$show(isAboutCenter ? changed : carried(from, before, changed, new Point(x, y)));
    return true;
  }
}
