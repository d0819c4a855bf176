import type { Listenable } from './weak-listener.js';

/**
 * An action that a control can run. If `canExecute` reads only observable state, controls follow it and
 * `canExecuteChanged` is not needed.
 */
export interface ICommand {
  execute(parameter?: unknown): unknown;
  canExecute?(parameter?: unknown): boolean;
  readonly canExecuteChanged?: Listenable<unknown>;
}
