import { expect, it } from 'vitest';
import { page } from '../../../test/support/markup.js';
import { Border } from '../../ui/panels/border.js';
import { FocusManager } from '../../ui/input/focus-manager.js';

it('shows the buttons that are asked for, raises their events, and grows to hold content', () => {
  const { ui, update } = page('<TitleBar x:Name="Bar" Title="Notes" VerticalAlignment="Top"/>');
  const { Bar } = ui;
  expect([Bar.actualHeight, FocusManager.findFirstFocusableElement(Bar)]).toEqual([32, null]);

  const heard = [];
  for (const event of ['backRequested', 'paneToggleRequested']) Bar[event].add(() => heard.push(event));
  Object.assign(Bar, { isBackButtonVisible: true, isPaneToggleButtonVisible: true, content: new Border() });
  update();
  FocusManager.findFirstFocusableElement(Bar).$invoke();
  FocusManager.findLastFocusableElement(Bar).$invoke();
  expect([Bar.actualHeight, heard]).toEqual([48, ['backRequested', 'paneToggleRequested']]);
});
