import assert from 'node:assert/strict';
import { test } from 'vitest';
import { directionsForPlugins } from '../../installer/other-systems';
import { scripts } from '../../package.json';

const directions = (platform, arch) => directionsForPlugins('foldline play', { platform, arch });

test('each system that cannot build the plugins is told where they come from', () => {
  assert.deepEqual([directions('linux', 'x64'), directions('linux', 'arm64')], [undefined, undefined]);
  assert.match(directions('win32', 'x64'), /windows-x86_64\.zip[^]*install\.cmd[^]*foldline play/);
  assert.match(directions('win32', 'arm64'), /DAW that can run x64 plugins/);
  assert.match(directions('darwin', 'arm64'), /macos-universal\.zip[^]*install\.command/);
  assert.match(directions('linux', 'arm'), /no plugins for linux on arm/);
});

test("npm's scripts need no Unix shell", () => {
  for (const [name, script] of Object.entries(scripts)) {
    for (const command of script.split(' && '))
      assert.match(command, /^(node|npm|tsx|tsc|eslint|prettier) [^$`';|]*$/, name);
  }
});
