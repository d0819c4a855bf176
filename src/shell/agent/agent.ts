/** The simulator's half in an app's frame. */
import { backgroundPort } from '../../platform/background/shell-port.js';
import { notificationsPort } from '../../platform/notifications/shell-port.js';
import { StorePort } from '../../platform/store/shell-port.js';
import { Link, type Remote } from '../link.js';
import { hardwareService } from '../panels/devices/hardware-service.js';
import { inspectorService } from '../panels/inspector/inspector-service.js';
import { storageService } from '../panels/storage/storage-service.js';
import { FRAME_NAME, type GuestServices, HELLO, isNear, type ShellServices } from '../protocol.js';
import { contractsService } from './contracts-service.js';
import { deviceService } from './device-service.js';
import { lifeService } from './life-service.js';
import { pickersService } from './pickers-service.js';

export type Shell = Remote<ShellServices & GuestServices>;

/** What the simulator may ask of an app. A new side panel adds its service here. */
function servicesFor(shell: Shell) {
  const loaded = new Promise((resolve) =>
    document.readyState === 'complete' ? resolve(null) : addEventListener('load', resolve),
  );
  return {
    life: lifeService(shell),
    device: deviceService(),
    contracts: contractsService(shell),
    pickers: pickersService(shell),
    notifications: notificationsPort,
    // The simulator may ask before the app's own code has loaded.
    background: { fire: (taskId: string) => loaded.then(() => backgroundPort.fire(taskId)) },
    storage: storageService(),
    store: new StorePort(),
    hardware: hardwareService(shell),
    inspector: inspectorService(),
  };
}

export type AgentServices = ReturnType<typeof servicesFor>;

/**
 * Hands the app over to the simulator, if it is in one of its frames, and otherwise does nothing. The dev server does
 * this for you. In a build, call it before any markup is loaded.
 */
export function connectToSimulator(): void {
  const origin = window.name.startsWith(FRAME_NAME) ? window.name.slice(FRAME_NAME.length) : '';
  if (parent === window || !isNear(origin)) return;
  const services = {};
  const link = new Link<ShellServices & GuestServices>(services);
  const shell = link.far;
  Object.assign(services, servicesFor(shell));
  notificationsPort.takeOver({
    show: (toast) => void shell.toasts.show(toast),
    hide: (id) => void shell.toasts.hide(id),
  });
  notificationsPort.watch((state) => void shell.app.notificationsChanged(state));
  backgroundPort.watch((tasks) => void shell.app.tasksChanged(tasks));

  const { port1, port2 } = new MessageChannel();
  link.connect(port1);
  parent.postMessage(HELLO, origin, [port2]);
}
