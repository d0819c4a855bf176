import { FrameworkElement, observable } from 'xamlet';
import { XamlParseException, XamlReader } from 'xamlet/markup';
import { Demos } from './demos';

const NAMESPACES =
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" ' +
  'xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"';

interface Problem {
  line: number;
  severity: string;
  message: string;
}

/** A page of the gallery: markup that the reader can edit, and what it makes. */
export class Sample {
  readonly title: string;
  readonly description: string;
  result: unknown = null;
  problems: string[] = [];
  private markup: string;

  /** A sample's file starts with a comment that describes it. */
  constructor(title: string, text: string) {
    const [, description = '', markup = text] = /^<!--(.*?)-->\s*(.*)$/s.exec(text) ?? [];
    this.title = title;
    this.description = description.trim();
    this.markup = markup.trimEnd();
    observable(this);
  }

  get xaml() {
    return this.markup;
  }

  set xaml(markup: string) {
    this.markup = markup;
    this.run();
  }

  matches(query: string) {
    return `${this.title} ${this.description} ${this.markup}`
      .toLowerCase()
      .includes(query.trim().toLowerCase());
  }

  /** While the markup has errors, the last good result stays. */
  run() {
    const found: Problem[] = [];
    const declared = /\bxmlns\s*=/.test(this.markup)
      ? this.markup
      : this.markup.replace(/<[\w:]+/, `$& ${NAMESPACES}`);
    try {
      const result = XamlReader.load(declared, { onWarning: (warning) => found.push(warning) });
      if (result instanceof FrameworkElement) {
        const demos = new Demos();
        result.dataContext ??= demos;
        result.unloaded.add(() => demos.release());
      }
      this.result = result;
    } catch (error) {
      if (!(error instanceof XamlParseException)) throw error;
      found.push(...error.diagnostics);
    }
    this.problems = found.map(({ line, severity, message }) => `Line ${line}, ${severity}: ${message}`);
  }

  toString() {
    return this.title;
  }
}
