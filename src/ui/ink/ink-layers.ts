import { cssColor } from '../../foundation/color.js';
import { Memo } from '../../foundation/signal.js';
import { svg, SVG_NAMESPACE, type SvgNode } from '../drawing/svg.js';
import { patchSvg } from '../drawing/svg-patch.js';
import type { InkPresenter } from './ink-presenter.js';
import type { InkPresenterRuler } from './ink-presenter-ruler.js';
import { inDrawingOrder, type InkStroke } from './ink-stroke.js';

/** An SVG picture that is written to only when it is given another list. */
class Layer {
  readonly node = document.createElementNS(SVG_NAMESPACE, 'svg');
  #drawn: readonly SvgNode[] = [];

  constructor() {
    this.node.style.cssText = 'position:absolute;width:100%;height:100%;pointer-events:none';
  }

  draw(paths: readonly SvgNode[]): void {
    if (paths !== this.#drawn) patchSvg(this.node, this.#drawn, paths);
    this.#drawn = paths;
  }
}

/** The DOM of an InkCanvas. The stroke under the pen has a layer of its own, so the rest costs nothing to keep. */
export class InkLayers {
  readonly #dry = new Layer();
  readonly #wet = new Layer();
  readonly #ruler = document.createElement('div');
  readonly #dryPaths = new Memo<SvgNode[]>();

  constructor(host: HTMLElement) {
    this.#ruler.ariaHidden = 'true';
    host.append(this.#dry.node, this.#wet.node, this.#ruler);
  }

  draw(presenter: InkPresenter, wet: InkStroke | undefined): void {
    const dry = () => inDrawingOrder(presenter.strokeContainer.getStrokes()).flatMap(pathsOf);
    this.#dry.draw(this.#dryPaths.get(presenter, dry));
    this.#wet.draw(wet ? pathsOf(wet) : []);
    this.#wet.node.style.zIndex = wet?.$shape.isHighlight ? '-1' : '';
    const { $ruler: ruler } = presenter;
    this.#ruler.style.cssText = ruler?.isVisible ? cssOfRuler(ruler) : 'display:none';
    this.#ruler.textContent = ruler?.isCompassVisible ? `${ruler.$angle}°` : '';
  }
}

/** A selected stroke is hollow, as on Windows. */
function pathsOf({ $shape: { outline: d, fill }, selected }: InkStroke): SvgNode[] {
  if (!selected) return [svg('path', { d, fill })];
  return [
    svg('path', { d, fill, stroke: fill, 'stroke-width': 3, 'stroke-linejoin': 'round' }),
    svg('path', { d, fill: 'white' }),
  ];
}

/** The spacing and the height of each kind of tick. */
const TICKS = [
  [100, 20],
  [50, 14],
  [10, 8],
];

function cssOfRuler(ruler: InkPresenterRuler): string {
  const ink = cssColor(ruler.foregroundColor);
  const ticks = (ruler.areTickMarksVisible ? TICKS : []).flatMap(([spacing, height]) =>
    ['top', 'bottom'].map(
      (edge) => `linear-gradient(90deg,${ink} 1px,#0000 0) left ${edge}/${spacing}px ${height}px repeat-x,`,
    ),
  );
  return (
    `width:${ruler.length}px;height:${ruler.width}px;transform:matrix(${String(ruler.transform)});` +
    `background:${ticks.join('')}${cssColor(ruler.backgroundColor)};box-shadow:inset 0 0 0 1px #0006;` +
    `color:${ink};font:20px/${ruler.width}px system-ui;text-align:center;` +
    'pointer-events:auto;touch-action:none;cursor:move'
  );
}
