// npm run measure:editor: what an open editor costs while nothing plays and nobody touches it.
import { setTimeout as sleep } from 'node:timers/promises';
import { Desktop } from '../../harness/window/desktop';
import { cpuTicksOf, groupOf, TICKS_PER_SECOND } from '../../harness/processes';
import { Studio } from '../../harness/window/studio';
import { installSystemPackages } from '../../installer/system-packages';

const SETTLING_SECONDS = 5;
const MEASURED_SECONDS = 10;

/** The share of a core that each counter uses, in percent. */
async function measure(...counters: (() => number)[]): Promise<number[]> {
  await sleep(1000 * SETTLING_SECONDS);
  const before = counters.map((count) => count());
  await sleep(1000 * MEASURED_SECONDS);
  return counters.map((count, index) => (100 * (count() - before[index])) / TICKS_PER_SECOND / MEASURED_SECONDS);
}

installSystemPackages('window');
const desktop = await Desktop.start();
const studio = await Studio.start(desktop, 'clap');
try {
  const host = (): number => cpuTicksOf(studio.driver.pid!);
  const helpers = (): number => groupOf(studio.helper).reduce((sum, { cpuTicks }) => sum + cpuTicks, 0);
  const [closed] = await measure(host);
  const page = await studio.open();
  for (const tab of await page.evaluate<string[]>(
    '[...document.querySelectorAll("header [role=tab]")].map((tab) => tab.id)',
  )) {
    await page.click(`#${tab}`);
    const [open, own] = await measure(host, helpers);
    console.log(
      `${tab}: ${own.toFixed(2)} % of a core in the editor's processes, and ${(open - closed).toFixed(2)} % more in the host`,
    );
  }
} finally {
  await studio.stop();
  await desktop.stop();
}
