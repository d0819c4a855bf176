import type { Thumb } from '../../../controls/thumb/thumb.js';
import { ORIGIN, Point, type Rect, Size } from '../../../foundation/geometry.js';
import { Thickness } from '../../../foundation/thickness.js';
import type { Image } from '../../../ui/drawing/image.js';
import { WriteableBitmap } from '../../../ui/imaging/writeable-bitmap.js';
import { type Pen2D, readPixels } from '../../../ui/imaging/pixels.js';
import { type KeyRoutedEventArgs, VirtualKeyModifiers } from '../../../ui/input/input-events.js';
import type { Border } from '../../../ui/panels/border.js';
import { Canvas } from '../../../ui/panels/canvas.js';
import type { CaptureRequest } from './capture-settings.js';
import { type Corner, largestCrop, movedCrop, resizedCrop } from './crop.js';
import CropperView from './cropper.view.js';

const CORNERS = {
  TopLeft: { x: -1, y: -1 },
  TopRight: { x: 1, y: -1 },
  BottomLeft: { x: -1, y: 1 },
  BottomRight: { x: 1, y: 1 },
} as const satisfies Record<string, Corner>;
type CornerName = keyof typeof CORNERS;

const KEY_STEP = 8;

/** Shows a photo, with a frame to move and resize by pointer, or by the arrow keys with and without Shift. */
export class Cropper extends CropperView {
  declare readonly ui: Record<CornerName | 'Frame', Thumb> & {
    Picture: Image;
    Overlay: Canvas;
    Shade: Border;
  };
  readonly #photo: Size;
  readonly #ratio: number;
  #crop: Rect;

  constructor(frame: Pen2D, { canCrop, ratio }: CaptureRequest) {
    super();
    const { width, height } = frame.canvas;
    this.#photo = new Size(width, height);
    this.#ratio = ratio;
    this.#crop = largestCrop(this.#photo, ratio);
    const bitmap = new WriteableBitmap(width, height);
    bitmap.pixelBuffer.set(readPixels(frame, 'Bgra8', 'Premultiplied'));
    bitmap.invalidate();
    this.ui.Picture.source = bitmap;
    this.ui.Overlay.visibility = canCrop ? 'Visible' : 'Collapsed';
    this.#follow(this.ui.Frame);
    for (const [name, corner] of Object.entries(CORNERS)) this.#follow(this.ui[name as CornerName], corner);
  }

  get crop(): Rect {
    return this.#crop;
  }

  nudge(_: unknown, args: KeyRoutedEventArgs): void {
    const along = (less: string, more: string) =>
      KEY_STEP * (Number(args.key === more) - Number(args.key === less));
    const by = new Point(along('Left', 'Right'), along('Up', 'Down'));
    if (!by.x && !by.y) return;
    args.handled = true;
    this.#adjust(
      this.#crop,
      by,
      args.keyModifiers & VirtualKeyModifiers.Shift ? CORNERS.BottomRight : undefined,
    );
  }

  placeFrame(): void {
    const { Picture, Shade, Frame } = this.ui;
    const { x, y, width, height } = this.#crop;
    const scale = this.#scale;
    const place = (thumb: Thumb, left: number, top: number) => {
      Canvas.setLeft(thumb, left * scale);
      Canvas.setTop(thumb, top * scale);
    };
    const rest = [this.#photo.width - x - width, this.#photo.height - y - height];
    const [left, top, right, bottom] = [x, y, ...rest].map((inset) => Math.max(0, inset * scale));
    const borderThickness = new Thickness(left, top, right, bottom);
    Object.assign(Shade, { width: Picture.actualWidth, height: Picture.actualHeight, borderThickness });
    Object.assign(Frame, { width: width * scale, height: height * scale });
    place(Frame, x, y);
    for (const [name, corner] of Object.entries(CORNERS))
      place(this.ui[name as CornerName], corner.x > 0 ? x + width : x, corner.y > 0 ? y + height : y);
  }

  get #scale(): number {
    return this.ui.Picture.actualWidth / this.#photo.width;
  }

  /** By the whole of the drag, so that the frame waits at an edge for the pointer to come back. */
  #follow(thumb: Thumb, corner?: Corner): void {
    let [start, by] = [this.#crop, ORIGIN];
    thumb.dragStarted.add(() => ([start, by] = [this.#crop, ORIGIN]));
    thumb.dragDelta.add((_, { horizontalChange, verticalChange }) => {
      by = new Point(by.x + horizontalChange, by.y + verticalChange);
      this.#adjust(start, by, corner);
    });
  }

  #adjust(start: Rect, { x, y }: Point, corner: Corner | undefined): void {
    const by = new Point(x / this.#scale, y / this.#scale);
    this.#crop = corner
      ? resizedCrop(start, corner, by, this.#photo, this.#ratio)
      : movedCrop(start, by, this.#photo);
    this.placeFrame();
  }
}
