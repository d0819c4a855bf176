/**
 * What the simulator and the agent in each app's frame say to each other.
 *
 * 1. The simulator names the frame `FRAME_NAME` and its own origin.
 * 2. The agent posts `HELLO` and a port to that origin alone, if it is near.
 * 3. The simulator takes the port if it came from that frame, at the origin of the app's address.
 */
import type { TaskState } from '../platform/background/shell-port.js';
import type { ContractDeclarations, Offer } from '../platform/contracts/declarations.js';
import type { SavedQuickLink } from '../platform/contracts/share/quick-link.js';
import type { NotificationsState, ToastState } from '../platform/notifications/shell-port.js';
import type { HardwareServices } from './panels/devices/hardware-state.js';

export const FRAME_NAME = 'xamlet-simulator ';
export const HELLO = 'xamlet-simulator:1';

const LOOPBACK = /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/;

/** Whether the address is of this page's origin, or both are on this computer. */
export function isNear(address: string): boolean {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) return false;
  return url.origin === location.origin || [url, location].every(({ hostname }) => LOOPBACK.test(hostname));
}

export interface AppDescription {
  readonly name: string;
  /** The address of its logo, or empty. */
  readonly logo: string;
  readonly contracts: ContractDeclarations;
  readonly quickLinks: readonly SavedQuickLink[];
}

/** A DataPackage without its data, which is fetched a format at a time. */
export interface SharedData extends Offer {
  readonly title: string;
  readonly description: string;
  readonly properties: ReadonlyMap<string, unknown>;
}

/** A file that a provider keeps for another app to write. */
export interface SavedFile {
  readonly name: string;
  readonly provider: string;
  readonly path: string;
}

/** What any frame may ask of the simulator. */
export interface ShellServices {
  readonly app: {
    described(description: AppDescription): void;
    activated(): void;
    stateChanged(state: 'Running' | 'Suspended'): void;
    notificationsChanged(state: NotificationsState): void;
    tasksChanged(tasks: readonly TaskState[]): void;
  };
  readonly toasts: {
    show(toast: ToastState): void;
    hide(id: string): void;
  };
  readonly hardware: HardwareServices;
  readonly system: {
    share(data: SharedData): Promise<boolean>;
    launchUri(uri: string): boolean;
    launchFile(file: File): boolean;
    pickFiles(types: readonly string[], isMultiple: boolean): Promise<readonly File[] | undefined>;
    pickSaveFile(types: readonly string[], name: string): Promise<SavedFile | null | undefined>;
    writeFile(target: SavedFile, content: File): Promise<void>;
  };
}

/** What a frame may ask besides, if it was opened for one contract. */
export interface GuestServices {
  readonly share: {
    read(format: string): Promise<unknown>;
    started(): void;
    dismissed(): void;
    ended(error: string | undefined): void;
  };
  readonly picker: {
    /** The files in the basket, or the one that is to be saved. */
    namesChanged(names: readonly string[]): void;
  };
}
