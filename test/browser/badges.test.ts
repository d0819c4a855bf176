import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const HEADING = '<TextBlock Text="Inbox" AutomationProperties.HeadingLevel="Level1"/>';

it('shows an InfoBadge as a dot, an icon or a value, the value first', async () => {
  await tab.show(`<StackPanel><InfoBadge x:Name="Badge" HorizontalAlignment="Left"/>${HEADING}</StackPanel>`);
  const look = () => tab.run(() => [ui.Badge.actualHeight, ui.Badge.$visual.node.innerText]);
  expect(await look()).toEqual([4, '']);
  await tab.run(
    () => void (ui.Badge.iconSource = Object.assign(new x.PathIconSource(), { data: 'M0,0 H8 V8' })),
  );
  expect(await look()).toEqual([16, '']);
  await tab.run(() => void (ui.Badge.value = 0));
  expect(await look()).toEqual([16, '0']);
  expect(await violationsIn(tab)).toEqual([]);
});

it('shows a PersonPicture’s initials and badge, and names both', async () => {
  await tab.show(`<StackPanel>${HEADING}
    <PersonPicture x:Name="Who" Height="48" DisplayName="first last" BadgeNumber="120" BadgeText="unread"/></StackPanel>`);
  const picture = tab.page.getByRole('img', { name: 'first last, 99+ unread' });
  expect((await picture.innerText()).split(/\s+/)).toEqual(['FL', '99+']);
  expect(await violationsIn(tab)).toEqual([]);
});

it('cuts a PersonPicture’s photo to a circle', async () => {
  const body =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0H9V9H0" fill="red"/></svg>';
  await tab.page.route('**/photo.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body }));
  await tab.show(
    '<Canvas Background="White"><PersonPicture DisplayName="A" ProfilePicture="photo.svg"/></Canvas>',
  );
  await expect
    .poll(() => tab.colorsAt([48, 48], [4, 4]), { timeout: 10_000 })
    .toEqual(['#ff0000', '#ffffff']);
});
