import {
  type Border,
  Grid,
  observable,
  ObservableCollection,
  type StackPanel,
  Thickness,
} from '../../index.js';
import { isAmong } from '../../platform/contracts/declarations.js';
import { ToastStack } from '../../platform/notifications/views/toast-stack.js';
import type { Charm } from '../agent/contracts-service.js';
import type { Display } from '../device/devices.js';
import type { Agent } from '../hosting/app-frame.js';
import { HostedApp, type SystemServices } from '../hosting/hosted-app.js';
import { Hardware } from '../panels/devices/hardware.js';
import { isNear } from '../protocol.js';
import DesktopView from './desktop.view.js';
import { LockScreen } from './lock-screen.js';
import { NotificationCentre } from './notification-centre.js';
import { pickFiles, pickSaveFile } from './picker-broker.js';
import { share } from './share-broker.js';
import { StartScreen } from './start-screen.js';
import { SystemPane } from './system-pane.js';

const MOST_APPS = 2;
const SNAPPED_WIDTH = 320;
const DIVIDER = 6;
const TOAST_WIDTH = 364;

/** The device's screen: the apps, Start, and what the system shows over them. */
export class Desktop extends DesktopView {
  declare readonly ui: { Stage: Grid; LockHolder: Border; PaneHolder: Border; Toasts: StackPanel };
  readonly apps = new ObservableCollection<HostedApp>();
  readonly hardware = new Hardware(this.apps);
  /** With no `front`, Start shows. */
  readonly places = observable<Record<'front' | 'snapped', HostedApp | null>>({ front: null, snapped: null });
  readonly #start = new StartScreen();
  readonly #centre = new NotificationCentre();
  readonly #pane = new SystemPane();
  readonly #toasts: ToastStack;
  readonly #toastOwners = new Map<string, HostedApp>();
  #display: Display | undefined;

  constructor() {
    super();
    const { Stage, PaneHolder, Toasts } = this.ui;
    Grid.setColumn(this.#start, 1);
    Stage.children.add(this.#start);
    PaneHolder.child = this.#pane;
    const ownerOf = (id: string) => this.#toastOwners.get(id)?.agent.notifications;
    this.#toasts = new ToastStack(
      {
        choose: (id, choice) =>
          void ownerOf(id)
            ?.activateToast(id, choice)
            .then(() => this.#hideToast(id)),
        dismiss: (id, reason) =>
          void ownerOf(id)
            ?.dismissToast(id, reason)
            .then(() => this.#hideToast(id)),
      },
      Toasts,
    );
  }

  /** The app that the charms and Back act on. */
  get current(): HostedApp | null {
    return this.places.front ?? this.places.snapped;
  }

  /** Throws, with the reason, if the app cannot be hosted. */
  install(address: string): HostedApp {
    const url = URL.canParse(address, location.href)
      ? new URL(address, location.href).href.replace(/#.*/, '')
      : '';
    if (!address || !isNear(url))
      throw new RangeError(
        `"${address}" is no address on this computer or this site, such as http://localhost:5174/.`,
      );
    if ([...this.apps].some((app) => app.url === url))
      throw new RangeError(`The app at ${url} is here already.`);
    if (this.apps.count === MOST_APPS) throw new RangeError(`The simulator hosts at most ${MOST_APPS} apps.`);
    const app = new HostedApp(url, this.#services);
    app.activated.add(() => this.present(app));
    app.frame.connected.add(() => this.#tellDisplay(app));
    this.ui.Stage.children.add(app.frame.screen);
    this.#start.add(app);
    this.#centre.add(app);
    this.apps.add(app);
    app.setShown(false);
    this.arrangeApps();
    return app;
  }

  /** Brings a launched app to the screen, which resumes it. */
  present(app: HostedApp): void {
    this.#pane.close();
    if (app !== this.places.snapped) this.places.front = app;
    app.state = 'Running';
    this.#moved();
  }

  /** Takes the app off the screen. With none, it shows Start. */
  leave(app = this.places.front): void {
    this.#pane.close();
    if (app === this.places.front) this.places.front = null;
    else if (app === this.places.snapped) this.places.snapped = null;
    this.#moved();
  }

  /** Moves the front app to a narrow strip beside the other, or gives the snapped one the whole screen again. */
  snap(): void {
    const { front, snapped } = this.places;
    const other = [...this.apps].find((app) => app !== front && app.isLaunched) ?? null;
    Object.assign(
      this.places,
      snapped ? { front: snapped, snapped: null } : { front: front && other, snapped: front },
    );
    this.#moved();
  }

  /** Hides every app. Any other move unlocks the device. */
  lock(): void {
    this.#pane.close();
    this.#moved(new LockScreen(this.apps, () => this.#moved()));
  }

  async goBack(): Promise<void> {
    const app = this.current;
    if (this.#pane.isOpen) this.#pane.close();
    else if (app && !(await app.agent.life.goBack())) this.leave(app);
  }

  showCharm(charm: Charm): void {
    this.#pane.close();
    this.#moved();
    this.current?.frame.screen.iframe.focus();
    void this.current?.agent.contracts.showCharm(charm);
  }

  showNotifications(): void {
    for (const id of this.#toastOwners.keys())
      void this.#toastOwners.get(id)?.agent.notifications.dismissToast(id, 'TimedOut');
    this.#pane.show('Notifications', this.#centre);
  }

  setDisplay(display: Display): void {
    this.#display = display;
    for (const app of this.apps) this.#tellDisplay(app);
  }

  /** Each gives whether an app declares the scheme or the type. */
  launchUri(uri: string): boolean {
    const scheme = new URL(uri).protocol.slice(0, -1);
    const app = [...this.apps].find(({ description }) => description.contracts.protocols?.includes(scheme));
    void app?.agent.contracts.openUri(uri);
    return app !== undefined;
  }

  launchFile(file: File): boolean {
    const app = [...this.apps].find(({ description }) => isAmong(file.name, description.contracts.fileTypes));
    void app?.agent.contracts.openFiles([file]);
    return app !== undefined;
  }

  arrangeApps(): void {
    this.ui.Toasts.width = Math.max(0, Math.min(TOAST_WIDTH, this.actualWidth - 24));
    for (const app of this.apps) {
      const { screen } = app.frame;
      const isSnapped = app === this.places.snapped;
      Grid.setColumn(screen, isSnapped ? 0 : 1);
      screen.width = isSnapped ? Math.min(SNAPPED_WIDTH, Math.floor(this.actualWidth / 2)) : NaN;
      screen.margin = new Thickness(0, 0, isSnapped ? DIVIDER : 0, 0);
    }
  }

  readonly #services: SystemServices = (app, agent: () => Agent) => {
    const others = () => [...this.apps].filter((other) => other !== app);
    return {
      toasts: {
        show: (toast) => {
          this.#toastOwners.set(toast.id, app);
          this.#toasts.show(toast);
        },
        hide: (id) => this.#hideToast(id),
      },
      hardware: this.hardware.servicesFor(app),
      system: {
        share: (data) => share(data, agent(), [...this.apps], this.#pane),
        launchUri: (uri) => this.launchUri(uri),
        launchFile: (file) => this.launchFile(file),
        pickFiles: (types, isMultiple) => pickFiles(types, isMultiple, others(), this.#pane),
        pickSaveFile: (types, name) => pickSaveFile(types, name, others(), this.#pane),
        writeFile: async ({ provider, path }, content) =>
          others()
            .find(({ url }) => url === provider)
            ?.agent.pickers.write(path, content),
      },
    };
  };

  #moved(lock: LockScreen | null = null): void {
    const { front, snapped } = this.places;
    this.ui.LockHolder.child = lock;
    this.#start.visibility = front || lock ? 'Collapsed' : 'Visible';
    for (const app of this.apps) app.setShown(!lock && (app === front || app === snapped));
    this.arrangeApps();
  }

  #hideToast(id: string): void {
    this.#toastOwners.delete(id);
    this.#toasts.hide(id);
  }

  #tellDisplay(app: HostedApp): void {
    if (this.#display) void app.agent.device.setDisplay(this.#display);
  }
}
