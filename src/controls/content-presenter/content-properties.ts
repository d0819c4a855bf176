import { property } from '../../properties/define.js';
import { DataTemplate, DataTemplateSelector } from '../../ui/templates/templates.js';

/** What a ContentControl holds and a ContentPresenter shows. */
export const presenting = {
  /** An element is shown as it is. Anything else is shown by a template, or else as text. */
  content: property(Object, null),
  contentTemplate: property(DataTemplate, null),
  /** Asked when there is no `contentTemplate`. */
  contentTemplateSelector: property(DataTemplateSelector, null),
};
