// The CLAP's real window in a host on clack-host. `npm run test:hosts` builds it.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'vitest';
import { CLAP_PATH, ROOT } from '../../../harness/paths';
import { paramId } from '../../../harness/plugin/plugin';
import { Desktop, until } from '../../../harness/window/desktop';
import { control, freeInspectorAddress, Page } from '../../../harness/window/inspector';

test("a drag in the window moves a clack host's parameter, and the host moves the control", async (context) => {
  const home = mkdtempSync(join(tmpdir(), 'foldline-clack-'));
  const desktop = await Desktop.start();
  context.onTestFinished(() => desktop.stop().then(() => rmSync(home, { recursive: true, maxRetries: 10 })));
  const frame = await desktop.openWindow({ x: 0, y: 0 });
  await desktop.xdotool('windowsize', frame.id, 1280, 800);
  const inspector = await freeInspectorAddress();
  const program = join(ROOT, 'build/hosts/clack/target/debug/clack-window');
  const { child, lines } = desktop.launch(program, [CLAP_PATH, String(frame.id)], {
    HOME: home,
    WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
  });
  const page = await Page.connect(desktop, inspector);

  await desktop.startDrag(await page.find(control('brightness')), 0, -40);
  await desktop.release();
  await until('the gesture to end', () => lines.includes('end'));
  assert.match(lines.join(), new RegExp(`^begin(,value ${paramId('brightness')} [\\d.]+)+,end$`));
  const dragged = Number(lines.at(-2).split(' ')[2]);
  assert(dragged > 5);
  await page.showsValue('brightness', dragged);

  child.stdin.write(`${paramId('brightness')} -63\n`);
  await page.showsValue('brightness', -63);
  child.stdin.end();
  await until('the host to end', () => child.exitCode !== null);
  assert.deepEqual([child.exitCode, lines.at(-1)], [0, 'end']);
});
