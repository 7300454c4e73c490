// How long the editor takes to open in the plugin's own window.
import { Desktop } from '../harness/window/desktop';
import { Studio } from '../harness/window/studio';
import { installSystemPackages } from '../installer/system-packages';
import { figure, heading, percentile } from './report';

const OPENINGS = 7;
/** By the time of its second animation frame, a page has been painted. */
const PAINTED =
  'new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve(Date.now()))))';

/** In a new host with a new home folder. The time that the inspector takes to look in is counted too. */
async function openingSeconds(desktop: Desktop): Promise<number> {
  const studio = await Studio.start(desktop, 'clap');
  try {
    const start = Date.now();
    const page = await studio.open();
    await page.until('document.querySelector("main [role=slider][aria-valuenow]")');
    return (Number(await page.settle(PAINTED)) - start) / 1000;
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
