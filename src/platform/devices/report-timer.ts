export function checkAmount(amount: number, name: string): number {
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw new RangeError(`${name} must be a number from 0 up, not ${amount}.`);
}

/** Spaces reports out. The first goes at once, and of those that come too soon the last goes when it may. */
export class ReportTimer {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting: (() => void) | undefined;

  send(report: () => void, interval: number): void {
    if (this.#timer !== undefined) return void (this.#waiting = report);
    this.#timer = setTimeout(() => {
      const waiting = this.#waiting;
      this.clear();
      if (waiting) this.send(waiting, interval);
    }, interval);
    report();
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#waiting = undefined;
  }
}
