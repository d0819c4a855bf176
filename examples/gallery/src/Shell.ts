import { type ItemClickEventArgs, observable } from 'xamlet';
import { samples } from './catalogue';
import type { Sample } from './Sample';
import ShellView from './Shell.xaml';

class Browsing {
  query = '';
  current = samples[0];

  constructor() {
    observable(this);
  }

  get found() {
    return samples.filter((sample) => sample.matches(this.query));
  }
}

/** The address names the page, so that Back, reload and links work. */
export class Shell extends ShellView {
  model = new Browsing();

  constructor() {
    super();
    addEventListener('hashchange', () => this.showAddressed());
    this.showAddressed();
  }

  onPick(_sender: unknown, { clickedItem }: ItemClickEventArgs) {
    location.hash = (clickedItem as Sample).title;
    if (this.ui.Split.displayMode === 'Overlay') this.ui.Split.isPaneOpen = false;
  }

  onMenu() {
    this.ui.Split.isPaneOpen = !this.ui.Split.isPaneOpen;
  }

  onLayoutChanged() {
    this.ui.Split.isPaneOpen = this.ui.Split.displayMode === 'Inline';
  }

  onSwitchTheme() {
    this.requestedTheme = this.actualTheme === 'Dark' ? 'Light' : 'Dark';
  }

  private showAddressed() {
    const sample = samples.find(({ title }) => `#${title}` === location.hash) ?? samples[0];
    sample.run();
    this.model.current = sample;
    document.title = `${sample.title} - Xamlet gallery`;
  }
}
