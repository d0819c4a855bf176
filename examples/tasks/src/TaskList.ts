import { observable, ObservableCollection } from 'xamlet';

export class Task {
  isDone = false;

  constructor(
    readonly title: string,
    private readonly list: TaskList,
  ) {
    observable(this);
  }

  remove() {
    this.list.tasks.remove(this);
  }
}

export type Filter = 'All' | 'Open' | 'Done';

/** No property names and no change events: getters and `canExecute` follow the fields that they read. */
export class TaskList {
  readonly tasks = new ObservableCollection<Task>();
  draft = '';
  filter: Filter = 'All';

  readonly add = {
    canExecute: () => this.draft.trim() !== '',
    execute: () => {
      this.tasks.add(new Task(this.draft.trim(), this));
      this.draft = '';
    },
  };

  constructor(...titles: string[]) {
    this.tasks.push(...titles.map((title) => new Task(title, this)));
    observable(this);
  }

  get shown() {
    const { filter, tasks } = this;
    return filter === 'All' ? tasks : [...tasks].filter((task) => task.isDone === (filter === 'Done'));
  }

  get summary() {
    const open = [...this.tasks].filter((task) => !task.isDone).length;
    return open ? `${open} of ${this.tasks.count} left to do` : 'Nothing left to do';
  }
}
