/** Turns a tab's being hidden and shown into the steps of a Windows app's life. */
import { type Deferral, raiseDeferrable } from '../../foundation/deferral.js';
import { TypedEvent } from '../../foundation/event.js';

const TIME_TO_SUSPEND = 5000;

/** The marks in the browser's performance timeline around each step and its deferrals, which `xamlet certify` times. */
export const STEP_BEGUN = 'xamlet:lifecycle-step-begun';
export const STEP_ENDED = 'xamlet:lifecycle-step-ended';

export interface SuspendingEventArgs {
  readonly suspendingOperation: {
    /** After this the app counts as suspended, whatever deferrals are left. */
    readonly deadline: Date;
    getDeferral(): Deferral;
  };
}

export interface EnteredBackgroundEventArgs {
  getDeferral(): Deferral;
}

export type LeavingBackgroundEventArgs = EnteredBackgroundEventArgs;

/** Something that keeps a hidden app running, and is told when it no longer can. */
export interface Extension {
  revoke(reason: 'Resumed' | 'SystemPolicy'): void;
}

type Phase = 'foreground' | 'entering' | 'background' | 'suspending' | 'suspended';

class Lifecycle {
  readonly enteredBackground = new TypedEvent<null, EnteredBackgroundEventArgs>();
  readonly leavingBackground = new TypedEvent<null, LeavingBackgroundEventArgs>();
  readonly suspending = new TypedEvent<null, SuspendingEventArgs>();
  /** Raised when the deferrals of Suspending are complete, or its deadline has passed. */
  readonly suspended = new TypedEvent<null, null>();
  readonly resuming = new TypedEvent<null, null>();
  readonly #extensions = new Set<Extension>();
  #phase: Phase = 'foreground';
  /** Counts the returns to the foreground, after which an earlier step's deferrals mean nothing. */
  #visit = 0;
  #isListening = false;

  get isSuspended(): boolean {
    return this.#phase === 'suspended';
  }

  listen(): void {
    if (this.#isListening || typeof document === 'undefined') return;
    this.#isListening = true;
    const follow = () => (document.hidden ? this.hide() : this.show());
    document.addEventListener('visibilitychange', follow);
    addEventListener('pageshow', ({ persisted }) => persisted && follow());
    addEventListener('pagehide', () => this.halt());
    document.addEventListener('freeze', () => this.halt());
  }

  hide(): void {
    if (this.#phase !== 'foreground') return;
    this.#phase = 'entering';
    this.#step(
      (getDeferral) => this.enteredBackground.invoke(null, { getDeferral }),
      () => {
        if (this.#phase === 'entering') this.#phase = 'background';
        this.#suspendIfFree();
      },
    );
  }

  /** The page is about to stop running, so nothing can be waited for. */
  halt(): void {
    this.hide();
    if (this.#phase === 'entering') this.#phase = 'background';
    this.#revoke('SystemPolicy');
    this.#suspendIfFree();
  }

  show(): void {
    const phase = this.#phase;
    if (phase === 'foreground') return;
    this.#phase = 'foreground';
    this.#visit++;
    this.#revoke('Resumed');
    if (phase === 'suspending' || phase === 'suspended') this.resuming.invoke(null, null);
    this.#step(
      (getDeferral) => this.leavingBackground.invoke(null, { getDeferral }),
      () => {},
    );
  }

  /** Gives the function that ends the extension. */
  extend(extension: Extension): () => void {
    this.#extensions.add(extension);
    return () => {
      if (this.#extensions.delete(extension)) this.#suspendIfFree();
    };
  }

  #revoke(reason: 'Resumed' | 'SystemPolicy'): void {
    const extensions = [...this.#extensions];
    this.#extensions.clear();
    for (const extension of extensions) extension.revoke(reason);
  }

  #suspendIfFree(): void {
    if (this.#phase !== 'background' || this.#extensions.size) return;
    this.#phase = 'suspending';
    const deadline = new Date(Date.now() + TIME_TO_SUSPEND);
    this.#step(
      (getDeferral) => this.suspending.invoke(null, { suspendingOperation: { deadline, getDeferral } }),
      () => {
        this.#phase = 'suspended';
        this.suspended.invoke(null, null);
      },
    );
  }

  /** Goes on when the event's deferrals are complete or time is up, unless the app has come back meanwhile. */
  #step(raise: (getDeferral: () => Deferral) => void, proceed: () => void): void {
    const visit = this.#visit;
    let isDone = false;
    const finish = () => {
      clearTimeout(timer);
      if (isDone || visit !== this.#visit) return;
      isDone = true;
      performance.mark(STEP_ENDED);
      proceed();
    };
    const timer = setTimeout(finish, TIME_TO_SUSPEND);
    performance.mark(STEP_BEGUN);
    raiseDeferrable((args) => raise(() => args.getDeferral()), finish);
  }
}

export const lifecycle = /* @__PURE__ */ new Lifecycle();
