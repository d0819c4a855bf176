/** `xamlet/ink`: strokes and their analysis. InkCanvas and InkToolbar come from `xamlet`, like all elements. */
export type { HandwritingProvider } from './platform/ink-analysis/handwriting.js';
export { type InkAnalysisResult, InkAnalyzer } from './platform/ink-analysis/ink-analyzer.js';
export {
  type InkAnalysisInkDrawing,
  type InkAnalysisInkWord,
  type InkAnalysisNode,
  InkAnalysisNodeKind,
} from './platform/ink-analysis/nodes.js';
export { InkAnalysisDrawingKind } from './platform/ink-analysis/shapes.js';
export { InkAnalysisStrokeKind } from './platform/ink-analysis/trace.js';
export {
  InkDrawingAttributes,
  InkDrawingAttributesKind,
  PenTipShape,
} from './ui/ink/ink-drawing-attributes.js';
export { InkPoint } from './ui/ink/ink-point.js';
export {
  CoreInputDeviceTypes,
  InkInputProcessingMode,
  InkInputRightDragAction,
  type InkPresenter,
  type InkStrokesEventArgs,
  type PointerEventArgs,
} from './ui/ink/ink-presenter.js';
export { InkPresenterRuler } from './ui/ink/ink-presenter-ruler.js';
export { type InkStroke, InkStrokeBuilder } from './ui/ink/ink-stroke.js';
export { InkStrokeContainer } from './ui/ink/ink-stroke-container.js';
