// How long the editor takes to open in the plugin's own window.
import { setTimeout as sleep } from 'node:timers/promises';
import { Desktop } from '../harness/window/desktop';
import { Studio } from '../harness/window/studio';
import { installSystemPackages } from '../installer/system-packages';
import { figure, heading, percentile } from './report';

const OPENINGS = 7;
/** The inspector would slow the start, so it looks in only afterwards. */
const UNDISTURBED_MS = 3000;
const MARK = 'performance.getEntriesByName("usable")[0]';

/** In a new host with a new home folder. */
async function openingSeconds(desktop: Desktop): Promise<number> {
  const studio = await Studio.start(desktop, 'clap');
  try {
    const start = Date.now();
    await studio.attach();
    await sleep(UNDISTURBED_MS);
    const page = await studio.page();
    await page.until(`${MARK} && document.querySelector("main [role=slider]")`);
    return ((await page.evaluate<number>(`performance.timeOrigin + ${MARK}.startTime`)) - start) / 1000;
  } finally {
    await studio.stop();
  }
}

export async function benchEditor(): Promise<void> {
  installSystemPackages('window');
  heading("The editor, from the host's first call until its controls are painted, by the clock");
  const desktop = await Desktop.start();
  const seconds: number[] = [];
  try {
    while (seconds.length < OPENINGS) seconds.push(await openingSeconds(desktop));
  } finally {
    await desktop.stop();
  }
  figure('The first time', seconds[0], 's');
  figure(`The median of ${OPENINGS} openings`, percentile(seconds, 50), 's', 1);
}
