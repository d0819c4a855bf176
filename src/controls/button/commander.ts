import type { ICommand } from '../../foundation/command.js';
import { guard } from '../../foundation/guard.js';
import { property } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { Control } from '../../ui/templates/control.js';
import { CommandWatcher } from './command-watcher.js';

export const commanding = {
  /** Run on a click. While it cannot run, the control is disabled. */
  command: property(objectType<ICommand>('ICommand'), null),
  commandParameter: property(Object, null),
};

/** Runs and follows the command of a control that is no ButtonBase. */
export class Commander {
  readonly #control: Control;
  #watcher: CommandWatcher | undefined;

  constructor(control: Control) {
    this.#control = control;
  }

  run(): void {
    const [command, parameter] = this.#read();
    guard(() => command?.canExecute?.(parameter) === false || command?.execute(parameter));
  }

  noteChange(changed: DependencyProperty): void {
    if (changed === commanding.command || changed === commanding.commandParameter)
      (this.#watcher ??= new CommandWatcher(this.#control)).follow(...this.#read());
  }

  #read(): [ICommand | null, unknown] {
    const store = this.#control.$store;
    return [store.get(commanding.command), store.get(commanding.commandParameter)];
  }
}
