import { enumeration } from '../../foundation/enumeration.js';
import { property } from '../../properties/define.js';
import type { ValueStore } from '../../properties/value-store.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import { Panel } from '../../ui/panels/panel.js';
import type { UIElement } from '../../ui/tree/ui-element.js';

export const SnapPointsType = enumeration(
  'SnapPointsType',
  'None',
  'Optional',
  'Mandatory',
  'OptionalSingle',
  'MandatorySingle',
);
export type SnapPointsType = keyof typeof SnapPointsType;

export const SnapPointsAlignment = enumeration('SnapPointsAlignment', 'Near', 'Center', 'Far');
export type SnapPointsAlignment = keyof typeof SnapPointsAlignment;

export const snapping = {
  /** Whether scrolling comes to rest at a child of the content's panel. */
  horizontalSnapPointsType: property(SnapPointsType, 'None'),
  verticalSnapPointsType: property(SnapPointsType, 'None'),
  horizontalSnapPointsAlignment: property(SnapPointsAlignment, 'Near'),
  verticalSnapPointsAlignment: property(SnapPointsAlignment, 'Near'),
};

const ALIGNMENTS = { Near: 'start', Center: 'center', Far: 'end' };

/** Marks the panel in `content` whose children the browser is to stop at, and gives the scroller's CSS. */
export function cssSnapping(viewer: ValueStore, content: UIElement | undefined): string {
  const across = viewer.get(snapping.horizontalSnapPointsType);
  const down = viewer.get(snapping.verticalSnapPointsType);
  const panel = (across !== 'None' || down !== 'None') && content && mainPanelIn(content);
  if (!panel) return '';
  if (!panel.$stylesChildNodes) {
    panel.$stylesChildNodes = true;
    panel.$visual?.invalidateChildren();
    writeAttributes(panel, { 'data-snaps': true });
  }
  const inline = across === 'None' ? 'none' : ALIGNMENTS[viewer.get(snapping.horizontalSnapPointsAlignment)];
  const block = down === 'None' ? 'none' : ALIGNMENTS[viewer.get(snapping.verticalSnapPointsAlignment)];
  const strictness = (across + down).includes('Mandatory') ? 'mandatory' : 'proximity';
  const stop = (across + down).includes('Single') ? 'always' : 'normal';
  return `scroll-snap-type:both ${strictness};--snap:${block} ${inline};--stop:${stop};`;
}

function mainPanelIn(element: UIElement): UIElement | undefined {
  if (element instanceof Panel) return element;
  const panel = element.$children.find((child) => child instanceof Panel);
  return panel ?? element.$children.map(mainPanelIn).find(Boolean);
}
