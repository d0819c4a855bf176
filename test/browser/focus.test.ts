import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const buttons = (names) => [...names].map((name) => `<Button x:Name="${name}" Content="${name}"/>`).join('');

/** Shows the markup between two fields of the page, with the focus in the first. */
const showInPage = (xaml) =>
  tab.run((xaml) => {
    const before = Object.assign(add('input'), { id: 'before' });
    show(`<StackPanel x:Name="Root">${xaml}</StackPanel>`, add('div', 'height:200px'));
    add('input').id = 'after';
    before.focus();
  }, xaml);

/** Where the focus is after each of so many presses. */
async function stops(count, key = 'Tab') {
  const names = [];
  while (names.length < count) {
    await tab.press(key);
    names.push(await tab.run(() => focused()));
  }
  return names.join(' ');
}

describe('Tab', () => {
  it('enters and leaves a window both ways, in the order of TabIndex', async () => {
    await showInPage(`${buttons('A')}<Button x:Name="B" TabIndex="1"/><TextBox x:Name="C" TabIndex="2"/>`);
    expect(await stops(4)).toBe('B C A after');
    expect(await stops(4, 'Shift+Tab')).toBe('A C B before');
  });

  it('passes over what is disabled, collapsed or no tab stop', async () => {
    await showInPage(`<Button IsEnabled="False"/><Button Visibility="Collapsed"/><Button IsTabStop="False"/>
      <UserControl IsEnabled="False"><TextBox/></UserControl>${buttons('A')}`);
    expect(await stops(2)).toBe('A after');
  });

  it('passes over a window with no stops', async () => {
    await showInPage('<TextBlock Text="Words"/>');
    expect(await stops(1)).toBe('after');
    expect(await stops(1, 'Shift+Tab')).toBe('before');
  });

  it('goes from one window of a page into the next', async () => {
    await tab.run(() => {
      show('<Button x:Name="A"/>', add('div')).focus();
      show('<StackPanel><Button x:Name="B"/><Button x:Name="C" TabIndex="0"/></StackPanel>', add('div'));
    });
    expect(await stops(2)).toBe('C B');
    expect(await stops(2, 'Shift+Tab')).toBe('C A');
  });

  it('stays within Cycle, and stops once in Once', async () => {
    await showInPage(`<StackPanel TabFocusNavigation="Once">${buttons('AB')}</StackPanel>
      <StackPanel TabFocusNavigation="Cycle">${buttons('CD')}</StackPanel>`);
    expect(await stops(4)).toBe('A C D C');
    expect(await stops(1, 'Shift+Tab')).toBe('D');
  });

  it('stops at links in text, and at a viewer with no stop inside', async () => {
    await showInPage(`${buttons('A')}<TextBlock><Hyperlink>One</Hyperlink> <Hyperlink>Two</Hyperlink></TextBlock>
      <ScrollViewer Height="50"><Border Height="500"/></ScrollViewer>${buttons('B')}`);
    expect(await stops(5)).toBe('A <a> <a> <div> B');
    expect(await stops(4, 'Shift+Tab')).toBe('<div> <a> <a> A');
  });

  it('scrolls no further than is needed to show the next stop', async () => {
    await showInPage(`<ScrollViewer x:Name="Viewer" Height="100"><StackPanel>
      <Button Height="300"/><Button Height="40"/><Border Height="300"/></StackPanel></ScrollViewer>`);
    await stops(2);
    await tab.until(() => ui.Viewer.verticalOffset).toBe(240);
  });
});

describe('keys', () => {
  it('tunnel as Preview events, then bubble until handled', async () => {
    await showInPage(buttons('A'));
    await stops(1);
    await tab.run(() => listen('Root A', 'previewKeyDown keyDown', (args) => args.key));
    await tab.press('Escape', 'Space');
    expect((await tab.heard()).join()).toBe(
      'Root.previewKeyDown Escape,A.previewKeyDown Escape,A.keyDown Escape,Root.keyDown Escape,' +
        'Root.previewKeyDown Space,A.previewKeyDown Space',
    );
  });

  it('that edit text do not bubble from a TextBox', async () => {
    await showInPage('<TextBox x:Name="Box"/>');
    await stops(1);
    await tab.run(() => listen('Root', 'keyDown', (args) => args.key));
    await tab.press('a', 'b', 'ArrowLeft', 'Backspace', 'Enter');
    expect(await tab.heard()).toEqual(['Root.keyDown A', 'Root.keyDown B', 'Root.keyDown Enter']);
    expect(await tab.run(() => ui.Box.text)).toBe('b');
  });
});

describe('the focus rectangle', () => {
  const BARE = 'Width="60" Height="30" CornerRadius="0" Background="White" BorderThickness="0"';
  const isDark = (color) => color < '#400000';

  it('shows for the keyboard and not for the pointer', async () => {
    await tab.show(
      `<Canvas Background="White"><Button x:Name="A" Canvas.Left="20" Canvas.Top="20" ${BARE}/></Canvas>`,
    );
    await tab.click('A');
    expect(await tab.colorsAt([17, 30])).toEqual(['#ffffff']);
    await tab.run(() => ui.A.focus('Keyboard'));
    expect((await tab.colorsAt([17, 30], [16, 30])).map(isDark)).toEqual([true, false]);
  });

  it('changes with the theme', async () => {
    await tab.show(
      `<Canvas x:Name="Root" Background="Black"><Button x:Name="A" Canvas.Left="20" Canvas.Top="20" ${BARE}/></Canvas>`,
    );
    await tab.run(() => ui.A.focus('Keyboard'));
    await tab.run(() => void (ui.Root.requestedTheme = 'Dark'));
    expect(await tab.colorsAt([17, 30])).toEqual(['#ffffff']);
  });

  it('is whole at the edge of a viewer, and in a long list', async () => {
    await tab.show(`<ScrollViewer Margin="20" Background="White"><StackPanel>
      <Button x:Name="A" ${BARE}/>${'<Border Height="9"/>'.repeat(60)}</StackPanel></ScrollViewer>`);
    await tab.run(() => ui.A.focus('Keyboard'));
    const sides = await tab.colorsAt([20, 35], [50, 20], [82, 35], [50, 52]);
    expect(sides.map(isDark)).toEqual([true, true, true, true]);
  });
});

describe('focus()', () => {
  it('works in Loaded, and on an element that is not drawn yet', async () => {
    await tab.run(() => {
      const root = load('<StackPanel x:Name="Root"><TextBox x:Name="Box"/></StackPanel>');
      root.loaded.add(() => ui.Box.focus());
      show(root);
    });
    expect(await tab.run(() => focused())).toBe('Box');
    await tab.run(() => {
      ui.Root.children.add(load('<TextBox x:Name="Late"/>'));
      ui.Late.focus();
    });
    expect(await tab.run(() => focused())).toBe('Late');
  });

  it.each(['click', 'tap'])('in a Click handler outlasts the %s', async (action) => {
    await showInPage(`${buttons('A')}<TextBox x:Name="Box"/>`);
    await tab.run(() => {
      ui.A.click.add(() => ui.Box.focus());
      addEventListener('click', () => log.push(focused()), { once: true });
    });
    await tab[action]('A');
    await tab.until(() => log).toEqual(['Box']);
  });

  it('in a PointerPressed handler outlasts the press', async () => {
    await showInPage('<TextBlock x:Name="Label" Text="Name"/><TextBox x:Name="Box"/>');
    await tab.run(() => void ui.Label.pointerPressed.add(() => ui.Box.focus()));
    await tab.click('Label');
    expect(await tab.run(() => focused())).toBe('Box');
  });

  it('stays where it is on a click of an element with AllowFocusOnInteraction False', async () => {
    await showInPage(
      '<TextBox x:Name="Box"/><Button x:Name="A" Content="A" AllowFocusOnInteraction="False"/>',
    );
    await tab.click('Box');
    await tab.click('A');
    expect(await tab.run(() => focused())).toBe('Box');
  });

  it('moves by FocusManager', async () => {
    await showInPage(buttons('AB'));
    const steps = await tab.run(() => {
      x.FocusManager.findFirstFocusableElement(ui.Root).focus();
      return ['Next', 'Next', 'Previous'].map((way) => `${x.FocusManager.tryMoveFocus(way)} ${focused()}`);
    });
    expect(steps).toEqual(['true B', 'false B', 'true A']);
  });
});

describe('when the focused element goes', () => {
  it.each([
    ['removed', () => void ui.Root.children.remove(ui.B)],
    ['disabled', () => void (ui.B.isEnabled = false)],
    ['collapsed', () => void (ui.B.visibility = 'Collapsed')],
  ])('a keyboard user goes on with the next one after it is %s', async (_, action) => {
    await showInPage(buttons('ABC'));
    await stops(2);
    await tab.run(() => listen('B C', 'lostFocus gotFocus'));
    await tab.run(action);
    expect(await tab.run(() => [...log, focused()])).toEqual(['B.lostFocus', 'C.gotFocus', 'C']);
  });

  it('a keyboard user goes on at the start of the page that a Frame has gone to', async () => {
    await showInPage(`${buttons('A')}<Frame x:Name="Frame"/>${buttons('Z')}`);
    await tab.run(() => {
      class Step extends x.Page {
        onNavigatedTo({ parameter }) {
          this.content = load(`<StackPanel><TextBlock/><Button x:Name="Step${parameter}"/></StackPanel>`);
          ui[`Step${parameter}`].click.add(() => this.frame.navigate(Step, parameter + 1));
        }
      }
      ui.Frame.navigate(Step, 1);
    });
    expect(await stops(2)).toBe('A Step1');
    expect(await stops(2, 'Enter')).toBe('Step2 Step3');
  });

  it('keys still reach the window', async () => {
    await showInPage(buttons('AB'));
    await tab.click('A');
    await tab.run(() => {
      ui.Root.children.remove(ui.A);
      listen('Root', 'keyDown');
    });
    await tab.press('x');
    expect(await tab.heard()).toEqual(['Root.keyDown']);
  });

  it('focus that the page has taken meanwhile is left there', async () => {
    await showInPage(buttons('AB'));
    await stops(1);
    await tab.run(() => {
      ui.Root.children.remove(ui.A);
      document.getElementById('after').focus();
    });
    expect(await tab.run(() => focused())).toBe('after');
  });
});

it('keeps the focus on an element when its siblings are reordered around it', async () => {
  await tab.show('<StackPanel x:Name="Root"><Button x:Name="A"/><Button x:Name="B"/><Button/></StackPanel>');
  await tab.press('Tab', 'Tab');
  await tab.run(() => ui.Root.children.move(2, 0));
  expect(await tab.run(() => focused())).toBe('B');
});

it('moves by the arrow keys within a region that asks for it, to the nearest or the named element', async () => {
  const key = (name, left, top, rest = '') =>
    `<Button x:Name="${name}" Canvas.Left="${left}" Canvas.Top="${top}" Width="40" Height="30" ${rest}/>`;
  await tab.show(`<Canvas>${key('Outside', 0, 200)}<Canvas XYFocusKeyboardNavigation="Enabled">
    ${key('A', 0, 0)}${key('Aside', 45, 40)}${key('Barred', 100, 0, 'XYFocusKeyboardNavigation="Disabled"')}
    ${key('B', 200, 0, 'XYFocusUp="{Binding ElementName=A}"')}</Canvas></Canvas>`);
  await tab.run(() => ui.A.focus());
  const visited = [];
  for (const arrow of ['Right', 'Up', 'Down', 'Down']) {
    await tab.press(`Arrow${arrow}`);
    visited.push(await tab.run(() => focused()));
  }
  expect(visited).toEqual(['B', 'A', 'Aside', 'Aside']);
  expect(await tab.run(() => x.FocusManager.tryMoveFocus('Down') && focused())).toBe('Outside');
});
