import type { EventHandler } from './event.js';
import { camelCase } from './names.js';
import { currentWatcher, Signal } from './signal.js';

export class PropertyChangedEventArgs {
  /** Empty when every property may have changed. */
  readonly propertyName: string;

  constructor(propertyName = '') {
    this.propertyName = propertyName;
  }
}

export interface INotifyPropertyChanged {
  readonly propertyChanged: { add(handler: EventHandler<unknown, PropertyChangedEventArgs>): unknown };
}

const signalsBySource = new WeakMap<object, Map<string, Signal>>();

/** Makes the current watcher follow one property of an object, if it implements INotifyPropertyChanged. */
export function trackPropertyChanged(source: object, name: string): void {
  const event = currentWatcher() && (source as Partial<INotifyPropertyChanged>).propertyChanged;
  if (typeof event?.add !== 'function') return;
  const signals = signalsBySource.get(source) ?? listen(source, event);
  const key = camelCase(name);
  if (!signals.has(key)) signals.set(key, new Signal());
  signals.get(key)?.track();
}

/** One handler serves all of a source's bindings, and holds none of them strongly. */
function listen(source: object, event: INotifyPropertyChanged['propertyChanged']): Map<string, Signal> {
  const signals = new Map<string, Signal>();
  signalsBySource.set(source, signals);
  event.add((_, { propertyName }) => {
    if (propertyName) signals.get(camelCase(propertyName))?.notify();
    else for (const signal of [...signals.values()]) signal.notify();
  });
  return signals;
}
