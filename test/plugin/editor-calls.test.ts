import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'vitest';
import { MONITOR_LENGTH } from '../../dsp/protocol';
import { BUILD } from '../../harness/paths';

test("the core takes an editor's edits, commands and notes, and gives it the image and the monitor", () => {
  const said = execFileSync(join(BUILD, 'harness/driver/foldline_editor_calls'), { encoding: 'utf8' });
  assert.deepEqual(said.trim().split('\n'), [
    'image live memory',
    'begin VOLUME',
    'edit VOLUME 12',
    'end VOLUME',
    'image live',
    'silence',
    'image',
    'dirty',
    'width 800',
    'refused',
    'host gets 681 bytes',
    'sound',
    `monitor ${4 * MONITOR_LENGTH}`,
    'volume 12',
  ]);
});
