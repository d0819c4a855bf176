import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

/** Ends with "a" typed, and two suggestions showing. */
async function showBox(attributes = '') {
  await tab.show(`<StackPanel><AutoSuggestBox x:Name="Box" DisplayMemberPath="name" PlaceholderText="Fruit" ${attributes}/>
    <Button x:Name="Next" Content="Next"/><TextBlock Text="Shop" AutomationProperties.HeadingLevel="Level1"/></StackPanel>`);
  await tab.run(() => {
    const fruit = ['apple', 'apricot', 'banana'].map((name) => ({ name }));
    ui.Box.textChanged.add(({ text }, { reason }) => {
      if (reason === 'UserInput') ui.Box.itemsSource = fruit.filter(({ name }) => name.startsWith(text));
    });
    listen('Box', 'suggestionChosen', (args) => args.selectedItem.name);
    listen('Box', 'querySubmitted', (args) => `${args.queryText} ${args.chosenSuggestion?.name}`);
    ui.Box.focus();
  });
  await tab.press('a');
}

const options = () => tab.page.getByRole('option');
const state = () => tab.run(() => [activeNode().value, ui.Box.isSuggestionListOpen]);

it('suggests as the user types, and closes when nothing fits', async () => {
  await showBox();
  expect(await options().allTextContents()).toEqual(['apple', 'apricot']);
  await tab.press('x');
  expect(await state()).toEqual(['ax', false]);
});

it('walks the suggestions and back to what was typed, and submits one with Enter', async () => {
  await showBox();
  await tab.press('ArrowDown', 'ArrowUp');
  expect(await state()).toEqual(['a', true]);
  await tab.press('ArrowUp', 'Enter');
  expect(await state()).toEqual(['apricot', false]);
  expect(await tab.heard()).toEqual([
    'Box.suggestionChosen apple',
    'Box.suggestionChosen apricot',
    'Box.querySubmitted apricot apricot',
  ]);
});

it('goes back on Escape, and stays closed when items come late', async () => {
  await showBox();
  await tab.press('ArrowDown', 'Escape');
  await tab.run(() => void (ui.Box.itemsSource = [{ name: 'late' }]));
  expect(await state()).toEqual(['a', false]);
  await tab.press('ArrowDown', 'Tab');
  expect(await tab.run(() => [focused(), ui.Box.isSuggestionListOpen])).toEqual(['Next', false]);
});

it.each(['click', 'tap'])('submits a suggestion on a %s, and keeps the focus', async (press) => {
  await showBox();
  await options().last()[press]();
  expect(await state()).toEqual(['apricot', false]);
  expect(await tab.heard()).toEqual(['Box.suggestionChosen apricot', 'Box.querySubmitted apricot apricot']);
});

it('submits the text from its query button', async () => {
  await showBox('QueryIcon="Find"');
  await tab.page.mouse.click(384, 16);
  expect(await tab.heard()).toEqual(['Box.querySubmitted a undefined']);
});

it('keeps a composition whole while the list changes', async () => {
  await showBox();
  for (const text of ['p', 'pp'])
    await tab.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await tab.send('Input.insertText', { text: '苹' });
  expect(await state()).toEqual(['a苹', false]);
});

it('is a combo box that points to its current option', async () => {
  await showBox('Header="Buy"');
  await tab.press('ArrowDown');
  const field = tab.page.getByRole('combobox', { name: 'Buy', expanded: true });
  expect(await field.getAttribute('aria-activedescendant')).toBe(await options().first().getAttribute('id'));
  expect(await violationsIn(tab)).toEqual([]);
});
