export { PasswordBox, PasswordRevealMode } from './password-box/password-box.js';
export { InputScope, InputScopeName, InputScopeNameValue } from './text-box/input-scope.js';
export { CaptureElement } from './media/capture-element.js';
export { MediaElement } from './media/media-element.js';
export type { MediaPlayer } from './media/media-player.js';
export { MediaPlayerElement } from './media/media-player-element.js';
export { MediaPlayerPresenter } from './media/media-player-presenter.js';
export { MediaElementState } from './media/playback.js';
export type {
  WebViewNavigationCompletedEventArgs,
  WebViewNavigationStartingEventArgs,
} from './web-view/web-frame.js';
export { WebView, WebView2 } from './web-view/web-view.js';
export {
  AutoSuggestBox,
  type AutoSuggestBoxQuerySubmittedEventArgs,
  type AutoSuggestBoxSuggestionChosenEventArgs,
  type AutoSuggestBoxTextChangedEventArgs,
  AutoSuggestionBoxTextChangeReason,
} from './auto-suggest-box/auto-suggest-box.js';
export {
  NumberBox,
  NumberBoxSpinButtonPlacementMode,
  NumberBoxValidationMode,
  type NumberBoxValueChangedEventArgs,
} from './number-box/number-box.js';
export type { NumberFormatter } from './number-box/number-format.js';
export { RadioButtons } from './radio-buttons/radio-buttons.js';
export { RepeatButton } from './repeat-button/repeat-button.js';
export { InfoBadge } from './info-badge/info-badge.js';
export { PersonPicture } from './person-picture/person-picture.js';
export type { DatePickerValueChangedEventArgs } from './pickers/date-fields.js';
export { DatePicker } from './pickers/date-picker.js';
export { DatePickerFlyout } from './pickers/date-picker-flyout.js';
export { DatePickerFlyoutPresenter } from './pickers/picker-flyout.js';
export type { TimePickerValueChangedEventArgs } from './pickers/time-fields.js';
export { TimePicker } from './pickers/time-picker.js';
export { TimePickerFlyout } from './pickers/time-picker-flyout.js';
export { RatingControl } from './rating-control/rating-control.js';
export { CalendarViewDayItem } from './calendar/calendar-cell.js';
export {
  CalendarDatePicker,
  type CalendarDatePickerDateChangedEventArgs,
} from './calendar/calendar-date-picker.js';
export { CalendarPanel } from './calendar/calendar-panel.js';
export {
  CalendarViewDisplayMode,
  CalendarViewSelectionMode,
  CalendarViewTemplateSettings,
  DayOfWeek,
} from './calendar/calendar-properties.js';
export { CalendarView } from './calendar/calendar-view.js';
export type { CalendarViewDayItemChangingEventArgs } from './calendar/day-changing.js';
export type { CalendarViewSelectedDatesChangedEventArgs } from './calendar/selected-dates.js';
export { ColorPicker } from './color-picker/color-picker.js';
export { ColorPickerHsvChannel, ColorPickerSlider } from './color-picker/color-picker-slider.js';
export {
  type ColorChangedEventArgs,
  ColorSpectrumComponents,
  ColorSpectrumShape,
} from './color-picker/color-range.js';
export { ColorSpectrum } from './color-picker/color-spectrum.js';
export {
  FormatEffect,
  MarkerType,
  ParagraphAlignment,
  type TextCharacterFormat,
  type TextParagraphFormat,
  UnderlineType,
} from './rich-edit-box/formats.js';
export { RichEditBox } from './rich-edit-box/rich-edit-box.js';
export type { RichEditTextDocument } from './rich-edit-box/text-document.js';
export {
  FindOptions,
  TextConstants,
  TextGetOptions,
  type TextRange,
  type TextSelection,
  TextSetOptions,
} from './rich-edit-box/text-range.js';
