import type { InkPoint } from '../../ui/ink/ink-point.js';

/** Reads handwriting, such as by asking a service or running a model. */
export interface HandwritingProvider {
  /** What the strokes of one word may say, likeliest first. `language` is a BCP 47 tag. */
  recognizeAsync(strokes: readonly (readonly InkPoint[])[], language: string): Promise<readonly string[]>;
}

/** The Handwriting Recognition API, which Chrome has on ChromeOS. */
interface Recognizing {
  queryHandwritingRecognizer?(wanted: { languages: string[] }): Promise<object | null>;
  createHandwritingRecognizer(wanted: { languages: string[] }): Promise<{
    startDrawing(hints: object): {
      addStroke(stroke: BrowserStroke): void;
      getPrediction(): Promise<{ text: string }[]>;
    };
    finish(): void;
  }>;
}

interface BrowserStroke {
  addPoint(point: { x: number; y: number; t: number }): void;
}

declare const HandwritingStroke: new () => BrowserStroke;

/** The browser's own recogniser, if it has one for the language. */
export async function browserProvider(language: string): Promise<HandwritingProvider | undefined> {
  const browser = globalThis.navigator as unknown as Recognizing | undefined;
  const wanted = { languages: [language] };
  if (!browser || !(await browser.queryHandwritingRecognizer?.(wanted))) return undefined;
  return {
    async recognizeAsync(strokes) {
      const recognizer = await browser.createHandwritingRecognizer(wanted);
      try {
        const drawing = recognizer.startDrawing({ recognitionType: 'text', alternatives: 5 });
        const start = strokes[0]?.[0]?.timestamp ?? 0;
        for (const points of strokes) {
          const stroke = new HandwritingStroke();
          for (const { position, timestamp } of points)
            stroke.addPoint({ ...position, t: Math.max(0, Math.round((timestamp - start) / 1000)) });
          drawing.addStroke(stroke);
        }
        return (await drawing.getPrediction()).map(({ text }) => text);
      } finally {
        recognizer.finish();
      }
    },
  };
}
