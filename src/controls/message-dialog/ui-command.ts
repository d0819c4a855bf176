import { guard } from '../../foundation/guard.js';

/** A choice in a MessageDialog or a PopupMenu. */
export class UICommand {
  label: string;
  invoked: ((command: UICommand) => void) | null;
  /** For the app to tell its commands apart by. */
  id: unknown;

  constructor(label = '', invoked: ((command: UICommand) => void) | null = null, id: unknown = null) {
    this.label = label;
    this.invoked = invoked;
    this.id = id;
  }
}

/** A line between the commands of a PopupMenu. */
export class UICommandSeparator extends UICommand {}

/** Tells a command, if there is one, that it was chosen. */
export function choose(command: UICommand | undefined): UICommand | null {
  guard(() => command?.invoked?.(command));
  return command ?? null;
}
