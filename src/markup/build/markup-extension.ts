import { define } from '../../properties/define.js';

/** The base of your own `{local:Name ...}`. XAML sets its members, then asks it for the value. */
export class MarkupExtension extends define('MarkupExtension', Object) {
  provideValue(): unknown {
    return null;
  }
}
