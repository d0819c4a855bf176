import { expect, it } from 'vitest';
import { make, show } from '../../../test/support/elements.js';
import { observable } from '../../foundation/observable.js';
import { Binding } from '../../ui/binding/binding.js';
import { StackPanel } from '../../ui/panels/stack-panel.js';
import { RadioButton } from '../radio-button/radio-button.js';
import { ToggleButton } from './toggle-button.js';

const checksOf = (buttons) => buttons.map((button) => button.isChecked);

it('updates a TwoWay binding’s source before it raises Checked or Unchecked', () => {
  const source = observable({ isOn: false });
  const button = new ToggleButton();
  button.setBinding(ToggleButton.isCheckedProperty, make(Binding, { source, path: 'isOn', mode: 'TwoWay' }));
  const seen = [];
  for (const event of [button.checked, button.unchecked]) event.add(() => seen.push(source.isOn));
  button.$invoke();
  button.isChecked = false;
  source.isOn = true;
  expect(seen).toEqual([true, false, true]);
});

it('groups radio buttons by their parent, or by GroupName across the window', () => {
  const radios = ['', '', 'size', 'size', ''].map((groupName) => make(RadioButton, { groupName }));
  const inner = make(StackPanel, { children: radios.slice(3) });
  show(make(StackPanel, { children: [...radios.slice(0, 3), inner] }));
  for (const radio of radios) radio.$invoke();
  expect(checksOf(radios)).toEqual([false, true, false, true, true]);
});

it('keeps checked only the radio button that arrived last', () => {
  const radios = [0, 1, 2].map(() => make(RadioButton, { isChecked: true }));
  const panel = make(StackPanel, { children: radios.slice(1) });
  const root = show(panel);
  expect(checksOf(radios.slice(1))).toEqual([false, true]);
  panel.children.insert(0, radios[0]);
  root.$update();
  expect(checksOf(radios)).toEqual([true, false, false]);
});
