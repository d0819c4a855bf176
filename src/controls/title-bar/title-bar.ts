import { define, event, property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { ButtonBase } from '../button/button-base.js';
import { IconSource } from '../icons/icon-sources.js';
import defaultStyle from './title-bar.xaml.js';

const members = {
  title: property(String, ''),
  subtitle: property(String, ''),
  iconSource: property(IconSource, null),
  leftHeader: property(UIElement, null),
  content: property(UIElement, null),
  rightHeader: property(UIElement, null),
  isBackButtonVisible: property(Boolean, false),
  isBackButtonEnabled: property(Boolean, true),
  isPaneToggleButtonVisible: property(Boolean, false),
  backRequested: event<null>(),
  paneToggleRequested: event<null>(),
};
const OWN: readonly unknown[] = Object.values(members);

/** The strip at the top of an app, with its name and its navigation buttons. It does not drag the browser's window. */
export class TitleBar extends define('TitleBar', Control, members) {
  static readonly contentPropertyName: string = 'Content';

  protected override onApplyTemplate(): void {
    this.$part('PART_BackButton', ButtonBase)?.click.add(() => this.$raise(members.backRequested, null));
    this.$part('PART_PaneToggleButton', ButtonBase)?.click.add(() =>
      this.$raise(members.paneToggleRequested, null),
    );
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $updateStates(): void {
    this.$showPart('PART_BackButton', this.isBackButtonVisible);
    this.$showPart('PART_PaneToggleButton', this.isPaneToggleButtonVisible);
    this.$showPart('PART_Icon', this.iconSource !== null);
    this.$showPart('PART_TitleText', this.title !== '');
    this.$showPart('PART_SubtitleText', this.subtitle !== '');
    // It is taller when it holds controls.
    this.$showPart('ExpandedHeight', Boolean(this.content ?? this.leftHeader ?? this.rightHeader));
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (OWN.includes(property)) this.$updateStates();
  }
}
