// The VST3's real window in Ardour's GUI, which runs on GTK 2.
import assert from 'node:assert/strict';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { Ardour, Project, VERSION } from '../hosts/ardour/project';
import { RATE } from '../plugin/fixtures';
import { Desktop, until } from '../../harness/window/desktop';
import { control, freeInspectorAddress, Page } from '../../harness/window/inspector';

/** Starts without questions, and without a sound card. */
const CONFIGURATION = `<Ardour>
  <Config>
    <Option name="hide-dummy-backend" value="0"/>
    <Option name="try-autostart-engine" value="1"/>
    <Option name="discover-plugins-on-start" value="0"/>
    <Option name="stop-at-session-end" value="0"/>
  </Config>
  <Extra><AudioMIDISetup><EngineStates>
    <State backend="None (Dummy)" driver="Normal Speed" device="Silence" input-device="" output-device="" sample-rate="${RATE}"
      buffer-size="1024" n-periods="0" input-latency="0" output-latency="0" input-channels="0" output-channels="0" lm-input=""
      lm-output="" active="1" use-buffered-io="0" midi-option="1 in, 1 out, Silence" lru="1"><MIDIDevices/></State>
  </EngineStates></AudioMIDISetup></Extra>
</Ardour>`;

test("a drag in the window moves Ardour's parameter, the space bar starts Ardour, and its automation moves a control", async (context) => {
  const ardour = new Ardour();
  const desktop = await Desktop.start();
  context.onTestFinished(() => desktop.stop().then(() => ardour.remove()));
  const project = new Project(ardour, [
    { frame: 0, param: 'attack', value: 0 },
    { frame: RATE / 2, param: 'attack', value: -50 },
  ]);
  const settings = join(ardour.home, '.config', VERSION);
  writeFileSync(join(settings, 'config'), CONFIGURATION);
  writeFileSync(join(settings, `.a${VERSION.match(/\d+/)[0]}`), '');
  writeFileSync(join(settings, 'instant.xml'), '<instant><no-memory-warning/></instant>');
  const inspector = await freeInspectorAddress();
  const file = project.withPluginWindow();
  desktop.launch('ardour', ['--no-announcements', '--no-splash', file], {
    HOME: ardour.home,
    WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
  });
  const page = await Page.connect(desktop, inspector);
  const activate = async (name) => desktop.xdotool('windowactivate', '--sync', (await desktop.window(name)).id);
  await activate(/keys: Foldline/);

  await desktop.startDrag(await page.find(control('brightness')), 0, -40);
  await desktop.release();
  // In the editor, Ctrl + S saves a preset.
  await activate(/song - Ardour/);
  await until('Ardour to save the dragged value', async () => {
    // Ardour runs a plugin's timers only when it is idle, so saves must not queue up.
    const savedAt = statSync(file).mtimeMs;
    await desktop.xdotool('sleep', 0.5, 'key', 'ctrl+s');
    await until('Ardour to save', () => statSync(file).mtimeMs !== savedAt);
    const shown = await page.valueOf('brightness');
    return shown > 5 && Math.abs(project.savedValue('brightness') - shown) < 0.01;
  });

  assert.equal(await page.valueOf('attack'), 0);
  await activate(/keys: Foldline/);
  await page.click('[role=tab]', 'Voice');
  await desktop.xdotool('key', 'space');
  await page.showsValue('attack', -50);
});
