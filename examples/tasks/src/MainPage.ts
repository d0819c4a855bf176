import type { KeyRoutedEventArgs, RadioButton } from 'xamlet';
import MainPageView from './MainPage.xaml';
import { type Filter, TaskList } from './TaskList';

export class MainPage extends MainPageView {
  list = new TaskList('Edit MainPage.xaml and save it', 'Make the window narrow', 'Use only the keyboard');

  onDraftKeyDown(_sender: unknown, args: KeyRoutedEventArgs) {
    if (args.key === 'Enter' && this.list.add.canExecute()) this.list.add.execute();
  }

  onFilter(sender: RadioButton) {
    this.list.filter = sender.content as Filter;
  }

  onSwitchTheme() {
    this.requestedTheme = this.actualTheme === 'Dark' ? 'Light' : 'Dark';
  }
}
