import { enumeration } from '../../foundation/enumeration.js';

// prettier-ignore
export const AutomationControlType = enumeration(
  'AutomationControlType',
  'Button', 'CheckBox', 'ComboBox', 'Document', 'Group', 'List', 'ListItem', 'Menu', 'MenuBar', 'MenuItem',
  'ProgressBar', 'ScrollBar', 'Separator', 'Slider', 'Table', 'ToolBar', 'ToolTip', 'Tree', 'TreeItem',
  'AppBar', 'Calendar', 'Custom', 'DataGrid', 'DataItem', 'Edit', 'FlipView', 'Header', 'HeaderItem',
  'Hyperlink', 'Image', 'Pane', 'RadioButton', 'SemanticZoom', 'Spinner', 'SplitButton', 'StatusBar', 'Tab',
  'TabItem', 'Text', 'Thumb', 'TitleBar', 'Window',
);
export type AutomationControlType = keyof typeof AutomationControlType;

/** The roles that are not just the type's name in lower case. Null leaves the element its own. */
const ROLES: Partial<Record<AutomationControlType, string | null>> = {
  AppBar: 'toolbar',
  Calendar: 'group',
  Custom: null,
  DataGrid: 'grid',
  DataItem: 'row',
  Edit: 'textbox',
  FlipView: 'group',
  Header: 'row',
  HeaderItem: 'columnheader',
  Hyperlink: 'link',
  Image: 'img',
  Pane: 'group',
  RadioButton: 'radio',
  SemanticZoom: 'group',
  Spinner: 'spinbutton',
  SplitButton: 'button',
  StatusBar: 'status',
  Tab: 'tablist',
  TabItem: 'tab',
  Text: 'paragraph',
  Thumb: 'separator',
  TitleBar: 'group',
  Window: 'dialog',
};

export function roleOf(type: AutomationControlType): string | undefined {
  return type in ROLES ? (ROLES[type] ?? undefined) : type.toLowerCase();
}
