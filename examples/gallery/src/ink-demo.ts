import { type InkCanvas, observable, type Point } from 'xamlet';
import { CoreInputDeviceTypes, InkAnalyzer, InkStrokeContainer } from 'xamlet/ink';
import { FileOpenPicker, FileSavePicker } from 'xamlet/storage';

/** The code-behind of the InkCanvas sample. */
export class InkDemo {
  status = '';
  #strokes = new InkStrokeContainer();

  readonly attach = {
    execute: ({ inkPresenter: presenter }: InkCanvas) => {
      const { Pen, Touch, Mouse } = CoreInputDeviceTypes;
      presenter.inputDeviceTypes = Pen | Touch | Mouse;
      this.#strokes = presenter.strokeContainer;

      // While the toolbar's custom tool is active, the pointer is left to the app.
      const lasso: Point[] = [];
      presenter.unprocessedInput.pointerPressed.add(() => (lasso.length = 0));
      presenter.unprocessedInput.pointerMoved.add((_, { currentPoint }) => {
        lasso.push(currentPoint.position);
        this.#strokes.selectWithPolyLine(lasso);
      });
    },
  };

  readonly deleteSelected = { execute: () => this.#strokes.deleteSelected() };

  readonly recognize = this.#reporting(async () => {
    const analyzer = new InkAnalyzer();
    analyzer.addDataForStrokes(this.#strokes.getStrokes());
    const { isHandwritingAvailable } = await analyzer.analyzeAsync();
    const root = analyzer.analysisRoot;
    const shapes = root.findNodes('InkDrawing').map((drawing) => drawing.drawingKind);
    const words = isHandwritingAvailable
      ? root.recognizedText || 'none'
      : 'this browser reads no handwriting';
    return `Shapes: ${shapes.join(', ') || 'none'}. Words: ${words}.`;
  });

  readonly save = this.#reporting(async () => {
    const picker = new FileSavePicker();
    picker.suggestedFileName = 'Drawing';
    picker.fileTypeChoices.set('GIF with ink', ['.gif']);
    const file = await picker.pickSaveFileAsync();
    if (!file) return '';
    const stream = await file.openAsync('ReadWrite');
    stream.size = await this.#strokes.saveAsync(stream);
    await stream.flushAsync();
    stream.close();
    return `Saved ${file.name}.`;
  });

  readonly open = this.#reporting(async () => {
    const picker = new FileOpenPicker();
    picker.fileTypeFilter.push('.gif');
    const file = await picker.pickSingleFileAsync();
    if (!file) return '';
    await this.#strokes.loadAsync(await file.openAsync('Read'));
    return `Opened ${file.name}.`;
  });

  constructor() {
    observable(this);
  }

  /** A command whose outcome, or error, becomes the status. */
  #reporting(work: () => Promise<string>) {
    return { execute: async () => (this.status = await work().catch((error: Error) => error.message)) };
  }
}
