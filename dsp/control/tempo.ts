// Takes a host's tempo and song position, which it may repeat with every block.
import { clock } from '../base/clock';
import { clamp } from '../base/fast-math';
import { FASTEST_BPM, SLOWEST_BPM, transport } from '../base/transport';
import { followGlobals } from '../output/mixer';
import { pool } from '../play/pool';
import { beforeChange } from '../play/sounding';
import { Staleness } from '../voice/note';

/** Less than this is the host's rounding. */
const NOTICEABLE_BEATS = 1e-4;
const MOST_BEATS = 1e9;

/** Other notes are left alone, so that a sound without sync has the same samples in any song. */
function beforeMovingTheBeat(): void {
  for (let index = 0; index < pool.count; index++) {
    const note = pool.at(index);
    if (note.vibrato.isSynced || note.tremolo.isSynced) return beforeChange(Staleness.Performance);
  }
}

export function takeHostTempo(given: f64): void {
  const bpm = given > 0 ? clamp(given, SLOWEST_BPM, FASTEST_BPM) : 0;
  if (bpm == transport.hostBpm) return;
  beforeMovingTheBeat();
  transport.hostBpm = bpm;
  followGlobals();
}

export function takeSongPosition(beats: f64): void {
  if (!(abs(beats) < MOST_BEATS) || abs(beats - transport.beatsAt(clock.seconds)) < NOTICEABLE_BEATS) return;
  beforeMovingTheBeat();
  transport.moveTo(beats);
}
