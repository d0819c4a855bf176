import type { ICommand } from '../../foundation/command.js';
import { classOf } from '../../foundation/names.js';
import { ObservableCollection } from '../../foundation/observable-collection.js';
import { Reaction } from '../../foundation/signal.js';
import { listenWeakly } from '../../foundation/weak-listener.js';
import { define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { type DependencyProperty, findOwnProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { objectType } from '../../properties/value-type.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import { IconSource } from '../icons/icon-sources.js';
import { KeyboardAccelerator } from '../keyboard-accelerator/keyboard-accelerator.js';
import { ToolTipService } from '../tool-tip/tool-tip-service.js';

export interface ExecuteRequestedEventArgs {
  readonly parameter: unknown;
}

export interface CanExecuteRequestedEventArgs extends ExecuteRequestedEventArgs {
  canExecute: boolean;
}

const members = {
  label: property(String, ''),
  /** Shown as a tool tip. */
  description: property(String, ''),
  iconSource: property(IconSource, null),
  accessKey: property(String, ''),
  /** Another command, which it also asks and runs. */
  command: property(objectType<ICommand>('ICommand'), null),
  executeRequested: event<ExecuteRequestedEventArgs>(),
  canExecuteRequested: event<CanExecuteRequestedEventArgs>(),
  canExecuteChanged: event<null>(),
};

/** A command that also gives its controls whichever of a label, an icon, a tip and keys they do not set. */
export class XamlUICommand extends define('XamlUICommand', DependencyObject, members) implements ICommand {
  readonly #accelerators = new ObservableCollection<KeyboardAccelerator>();
  #stopFollowing: (() => void) | undefined;

  get keyboardAccelerators(): ObservableCollection<KeyboardAccelerator> {
    return this.#accelerators;
  }

  canExecute(parameter: unknown = null): boolean {
    const args = { parameter, canExecute: true };
    this.$raise(members.canExecuteRequested, args);
    return args.canExecute && this.command?.canExecute?.(parameter) !== false;
  }

  execute(parameter: unknown = null): void {
    this.$raise(members.executeRequested, { parameter });
    this.command?.execute(parameter);
  }

  notifyCanExecuteChanged(): void {
    this.$raise(members.canExecuteChanged, null);
  }

  /** Returns a function that takes it all back. The control's looks follow for as long as that is kept. */
  $dress(control: UIElement): () => void {
    const own = (name: string) => findOwnProperty(classOf(control), name);
    let undo: (() => void)[] = [];
    const reaction = new Reaction(
      () => ({
        values: new Map<DependencyProperty | undefined, unknown>([
          [own('Label') ?? own('Text') ?? own('Content'), this.label],
          [own('Icon'), this.iconSource?.createIconElement()],
          [ToolTipService.toolTipProperty, this.description],
          [UIElement.accessKeyProperty, this.accessKey],
        ]),
        keys: [...this.#accelerators].map(({ key, modifiers, isEnabled, scopeOwner }) => ({
          key,
          modifiers,
          isEnabled,
          scopeOwner,
        })),
      }),
      ({ values, keys }) => {
        for (const step of undo) step();
        undo = [];
        values.forEach((value, target) => {
          const slot = target && value ? control.$store.add(target, Layer.Default) : undefined;
          slot?.set(value);
          undo.push(() => slot?.remove());
        });
        for (const settings of control.keyboardAccelerators.count ? [] : keys) {
          const accelerator = Object.assign(new KeyboardAccelerator(), settings);
          control.keyboardAccelerators.add(accelerator);
          undo.push(() => control.keyboardAccelerators.remove(accelerator));
        }
      },
    );
    return () => {
      reaction.unwatch();
      for (const step of undo) step();
    };
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (property !== members.command) return;
    this.#stopFollowing?.();
    const changed = this.command?.canExecuteChanged;
    this.#stopFollowing = changed && listenWeakly(changed, this, passOn);
    this.notifyCanExecuteChanged();
  }
}

function passOn(command: XamlUICommand): void {
  command.notifyCanExecuteChanged();
}
