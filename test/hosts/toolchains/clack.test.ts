// The CLAP in a host on clack-host, which has its own declarations of the format. `npm run test:hosts` builds it.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'vitest';
import { assertKey, assertSameSound, bankMessages } from '../../plugin/fixtures';
import { CLAP_PATH, ROOT } from '../../../harness/paths';
import { paramId, play } from '../../../harness/plugin/plugin';

const FRAMES = 12000;

test('a clack host plays a bank, a program change, a parameter and a note, and restores the state', () => {
  const midi = [...bankMessages(), [0xc0, 5]].map((bytes, index) => ({ frame: 300 * index, midi: bytes }));
  const input = [
    ...midi.map(({ frame, midi: bytes }) => `${frame} midi ${bytes.join(' ')}`),
    `1000 param ${paramId('voice1.octave')} 1`,
    '1100 note 60',
  ].join('\n');
  const output = execFileSync(join(ROOT, 'build/hosts/clack/target/debug/clack-player'), [CLAP_PATH, String(FRAMES)], {
    input,
  });
  const heard = new Float32Array(new Uint8Array(output).buffer);

  const events = [...midi, { frame: 1000, param: 'voice1.octave', value: 1 }, { frame: 1100, midi: [0x90, 60, 100] }];
  assertSameSound(heard.subarray(0, FRAMES), play({ frames: FRAMES, events }).left);
  assertKey(heard.subarray(4000, FRAMES), 60 + 5 + 12);
  assertKey(heard.subarray(FRAMES + 4000), 60 + 5 + 12);
});
