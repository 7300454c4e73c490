// A window of the test host under Wine. harness/driver/win32-window.h is the other side.
import type { Driver } from '../../harness/plugin/driver';

export const askWindows = (driver: Driver, ...fields) => driver.ask(['win32', 0, ...fields]);

export class HostWindow {
  readonly handle: number;

  constructor(
    private readonly driver: Driver,
    { isDpiAware = false } = {},
  ) {
    this.handle = askWindows(driver, 'open', isDpiAware).number();
  }

  /** The size and the text are those of the plugin's window inside it. */
  look() {
    const reply = askWindows(this.driver, 'look', this.handle);
    return { size: [reply.number(), reply.number()], takesInput: reply.flag(), text: reply.text() };
  }

  click(): void {
    askWindows(this.driver, 'click', this.handle);
  }

  close(): void {
    askWindows(this.driver, 'close', this.handle);
  }
}
