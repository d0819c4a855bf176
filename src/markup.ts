export { XamlParseException, XamlReader, type XamlReaderOptions } from './app/xaml-reader.js';
export type { Diagnostic } from './foundation/diagnostics/diagnostic.js';
