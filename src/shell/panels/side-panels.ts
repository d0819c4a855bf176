import type { UIElement } from '../../ui/tree/ui-element.js';
import type { Desktop } from '../desktop/desktop.js';
import type { HostedApp } from '../hosting/hosted-app.js';
import { AppPanel } from './app/app-panel.js';
import { BackgroundPanel } from './background/background-panel.js';
import { DevicesPanel } from './devices/devices-panel.js';
import { InspectorPanel } from './inspector/inspector-panel.js';
import { PushPanel } from './push/push-panel.js';
import { StoragePanel } from './storage/storage-panel.js';
import { StorePanel } from './store/store-panel.js';

/** Each is made anew when it is chosen. One that needs a service in the app adds it to `agent/agent.ts`. */
export const SIDE_PANELS: Readonly<Record<string, (app: HostedApp, desktop: Desktop) => UIElement>> = {
  App: (app, desktop) => new AppPanel(app, desktop),
  Tasks: (app) => new BackgroundPanel(app),
  Push: (app) => new PushPanel(app),
  Storage: (app) => new StoragePanel(app),
  Store: (app) => new StorePanel(app),
  Devices: (_, desktop) => new DevicesPanel(desktop.hardware),
  Inspector: (app) => new InspectorPanel(app),
};
