import type { ICommand } from '../../foundation/command.js';
import { guard } from '../../foundation/guard.js';
import { untracked, Watcher } from '../../foundation/signal.js';
import { listenWeakly } from '../../foundation/weak-listener.js';
import { Layer, type Slot } from '../../properties/value-store.js';
import { Control } from '../../ui/templates/control.js';

/** A XamlUICommand, which gives its control a label and more. */
type Dresser = ICommand & { $dress?(control: object): () => void };

/** Disables a control while its command cannot run, whatever IsEnabled says. The command does not keep it alive. */
export class CommandWatcher extends Watcher {
  readonly #veto: Slot;
  #command: ICommand | null = null;
  #parameter: unknown;
  #stop: (() => void) | undefined;
  #undress: (() => void) | undefined;

  constructor(control: Control) {
    super();
    this.#veto = control.$store.add(Control.isEnabledProperty, Layer.Animation);
  }

  follow(command: Dresser | null, parameter: unknown): void {
    this.#stop?.();
    if (command !== this.#command) {
      this.#undress?.();
      this.#undress = command?.$dress?.(this.#veto.store.owner);
    }
    this.#command = command;
    this.#parameter = parameter;
    this.#stop = command?.canExecuteChanged && listenWeakly(command.canExecuteChanged, this, askAgain);
    this.invalidate();
  }

  invalidate(): void {
    guard(() => {
      const canRun = this.watch(() => this.#command?.canExecute?.(this.#parameter) ?? true);
      untracked(() => this.#veto.set(canRun ? undefined : false));
    });
  }
}

function askAgain(watcher: CommandWatcher): void {
  watcher.invalidate();
}
