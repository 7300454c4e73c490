// Fuzzes the reading of sound files and of MIDI files as songs. An input is the file.
import assert from 'node:assert/strict';
import { SLOT_COUNT } from '../../../dsp/state/layout';
import { engineModule } from '../../../lib/engine/node';
import { FORMATS, listSounds, loadSounds, readSounds, writeSounds, type Item } from '../../../lib/files';
import { RECORD_BYTES, SOUND_KINDS } from '../../../lib/files/records';
import { readSong } from '../../../lib/midi/song';
import { fuzz } from './libfuzzer';
import { mutateFile } from './mutate';
import { checkLoading, checkMessage, isAccepted } from './oracle';

function checkShape(item: Item): void {
  if (item.type === 'setting') return assert.ok(Number.isInteger(item.code) && item.code >= 0 && item.code < 256);
  if (item.type === 'preset') return assert.notEqual(item.preset.info.name, '');
  if (item.type !== 'bank') return assert.equal(item.record.length, RECORD_BYTES[item.type]);
  for (const kind of SOUND_KINDS) {
    assert.equal(Object.keys(item[kind]).length, SLOT_COUNT, 'a record lies outside the slots');
    assert.ok(item[kind].every((record) => !record || record.length === RECORD_BYTES[kind]));
  }
}

/** Every format keeps every bit. A bank would take too long, and is made of the same records. */
function checkWriting(item: Item, format: (typeof FORMATS)[number]): void {
  if (item.type === 'bank' || item.type === 'preset') return;
  const { bytes } = writeSounds([item], format, engineModule);
  assert.doesNotThrow(() => assert.deepEqual(readSounds(bytes, engineModule).items, [item]), `${format} loses bits`);
}

function checkSong(input: Uint8Array): void {
  const { events, seconds, warnings } = readSong(input);
  warnings.forEach(checkMessage);
  const times = [0, ...events.map((event) => event.seconds), seconds];
  assert.ok(Number.isFinite(seconds) && times.every((time, i) => time >= (times[i - 1] ?? 0)), 'time goes astray');
}

function testOne(input: Uint8Array): void {
  isAccepted(() => checkSong(input));
  checkLoading(
    (engine) => {
      const { items, warnings, notes } = readSounds(input, engineModule);
      items.forEach(checkShape);
      [...warnings, ...notes, ...loadSounds(engine, items).warnings].forEach(checkMessage);
      for (const kind of SOUND_KINDS) for (const { name } of listSounds(items, kind)) assert.match(name, /^[ -~]*$/);
      checkWriting(items[0], FORMATS[input.length % FORMATS.length]);
    },
    [36, 96],
  );
}

fuzz(testOne, mutateFile);
