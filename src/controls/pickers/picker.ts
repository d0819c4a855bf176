import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { define } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { writeAttributes } from '../../ui/automation/dom-id.js';
import type { FocusState } from '../../ui/input/focus-properties.js';
import { nextStop } from '../../ui/input/tab-order.js';
import { Grid } from '../../ui/panels/grid.js';
import type { Attributes } from '../../ui/rendering/visual.js';
import { VisualStateManager } from '../../ui/states/visual-state-manager.js';
import { Control } from '../../ui/templates/control.js';
import { ComboBox } from '../combo-box/combo-box.js';
import { headered, isHeaderProperty, showHeader } from '../header/header.js';
import { localeOf } from '../number-box/locale.js';

/** One part of a date or a time, which has a ComboBox of the template. */
export interface PickerField {
  readonly part: string;
  /** As `Intl` names it. */
  readonly unit: 'day' | 'month' | 'year' | 'hour' | 'minute' | 'dayPeriod';
  readonly isShown: boolean;
  readonly choices: readonly string[];
  /** -1 for none. */
  readonly chosen: number;
  choose(index: number): void;
}

/** What DatePicker and TimePicker share: a header, and a list for each field, in the order of the language. */
export abstract class Picker extends define('Picker', Control, headered) {
  #label: Attributes = {};
  #fields: readonly PickerField[] = [];
  #isShowing = false;

  protected abstract $fieldsIn(locale: string | undefined): readonly PickerField[];

  /** Writes a whole value, and so gives the order of the fields. */
  protected abstract $formatIn(locale: string | undefined): Intl.DateTimeFormat;

  override focus(state?: FocusState): boolean {
    this.applyTemplate();
    const first = nextStop(this, false);
    return first instanceof ComboBox && first.focus(state);
  }

  protected override onApplyTemplate(): void {
    this.#label = showHeader(this);
    this.$showFields();
    if (this.getTemplateChild('FlyoutButton'))
      report(
        unsupported({ feature: 'the FlyoutButton of a date or time picker’s template' }),
        this.template?.$at,
      );
    this.#fields.forEach(({ part }, position) => {
      const list = this.$part(part, ComboBox);
      list?.selectionChanged.add(() => {
        if (!this.#isShowing && list.selectedIndex >= 0) this.#fields[position]?.choose(list.selectedIndex);
      });
    });
  }

  override $describe(): Attributes {
    return { ...super.$describe(), ...this.#label, role: 'group' };
  }

  protected $showFields(): void {
    if (!this.$children.length) return;
    const locale = localeOf(this);
    const names = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
    const order = this.$formatIn(locale)
      .formatToParts()
      .map(({ type }) => type);
    const place = ({ unit }: PickerField) => (order.includes(unit) ? order.indexOf(unit) : order.length);
    this.#fields = this.$fieldsIn(locale);
    this.#isShowing = true;
    this.#fields
      .toSorted((a, b) => place(a) - place(b))
      .forEach(({ part, unit, isShown, choices, chosen }, column) => {
        const list = this.$showPart(part, isShown);
        if (!(list instanceof ComboBox)) return;
        Grid.setColumn(list, column);
        // The lists are siblings, so this orders them alone.
        list.tabIndex = column;
        list.placeholderText = names.of(unit) ?? unit;
        writeAttributes(list, { 'aria-label': list.placeholderText });
        if ([...list.items].join() !== choices.join()) list.itemsSource = choices;
        list.selectedIndex = chosen;
      });
    this.#isShowing = false;
  }

  protected override $updateStates(useTransitions = true): void {
    VisualStateManager.goToState(this, this.isEnabled ? 'Normal' : 'Disabled', useTransitions);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (isHeaderProperty(property)) this.#label = showHeader(this);
    if (property === Picker.languageProperty) this.$showFields();
  }
}

/** What `write` gives for 0 and each number after it. */
export function numbered(length: number, write: (index: number) => string): string[] {
  return Array.from({ length }, (_, index) => write(index));
}
