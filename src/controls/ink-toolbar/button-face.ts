/** What the toolbar's buttons share, though Windows gives them three different base classes. */
import { builtInLabel } from '../../foundation/localized.js';
import { Path } from '../../ui/drawing/geometry-shapes.js';
import { GeometryOrData } from '../../ui/drawing/path-geometry.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import type { FindPart } from '../../ui/templates/control.js';
import type { UIElement } from '../../ui/tree/ui-element.js';
import { ToolTipService } from '../tool-tip/tool-tip-service.js';

/** A built-in button's name, and its icon as path data in a square of 20. */
export interface Face {
  readonly name: string;
  readonly outline: string;
  /** The part that shows a pen's colour. */
  readonly ink?: string;
}

export const FACES = {
  ballpoint: {
    name: 'Ballpoint pen',
    outline: 'M4.5 1V4.5H15.5V1M6 4.5V9L10 18.5L14 9V4.5M6 9H14',
    ink: 'M6 9H14L10 18.5Z',
  },
  pencil: {
    name: 'Pencil',
    outline: 'M4.5 1V7L10 18.5L15.5 7V1M4.5 7L7.2 8.5L10 7L12.8 8.5L15.5 7M10 1V7',
    ink: 'M6.6 11.5H13.4L10 18.5Z',
  },
  highlighter: {
    name: 'Highlighter',
    outline: 'M3.5 1V5.5H16.5V1M5.5 5.5V9.5H14.5V5.5M6.5 9.5V18.5L13.5 14.5V9.5',
    ink: 'M6.5 9.5V18.5L13.5 14.5V9.5Z',
  },
  eraser: { name: 'Eraser', outline: 'M4.5 1V16L7 18.5H13L15.5 16V1M4.5 6.5H15.5M4.5 10.5H15.5' },
  ruler: {
    name: 'Ruler',
    outline: 'M1 14L14 1L19 6L6 19ZM4.3 10.7L6.3 12.7M7.5 7.5L10.5 10.5M10.7 4.3L12.7 6.3',
  },
} satisfies Record<string, Face>;

export function showFace(button: UIElement, face: Face | undefined, findPart: FindPart): void {
  if (!face) return;
  if (!ToolTipService.getToolTip(button)) ToolTipService.setToolTip(button, builtInLabel(face.name));
  findPart('Outline', Path)?.setValue(Path.dataProperty, GeometryOrData.convert(face.outline));
  if (face.ink) findPart('Ink', Path)?.setValue(Path.dataProperty, GeometryOrData.convert(face.ink));
}

/** A button shows only an icon, so its tool tip is its name. */
export function describeFace(button: UIElement): Attributes {
  const tip = ToolTipService.getToolTip(button);
  return typeof tip === 'string' && tip ? { 'aria-label': tip } : {};
}
