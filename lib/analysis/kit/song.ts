// The calibration kit as a MIDI file. Its dumps go to the edit buffer, so nothing that the VZ has stored is touched.
import { writeMidi, type MidiEvent } from 'midi-file';
import type { EngineSource } from '../../engine/engine';
import { singleItem } from '../../files';
import { voiceRecord } from '../../files/voice-record';
import { toMessages } from '../../files/write/messages';
import { planKit } from './plan';
import { kitVoice } from './voices';

/** 120 beats a minute, which is also what a sequencer that ignores the file's tempo is likely to use. */
const MICROSECONDS_PER_BEAT = 500_000;
const TICKS_PER_BEAT = 500;
const TICKS_PER_SECOND = (TICKS_PER_BEAT * 1e6) / MICROSECONDS_PER_BEAT;
const [WHEEL_1, SUSTAIN_PEDAL, PORTAMENTO_SWITCH] = [1, 64, 65];

export function kitSeconds(): number {
  const { onSeconds, heldSeconds } = planKit().at(-1)!;
  return onSeconds + heldSeconds + 1;
}

/** `channel` is 1 to 16. */
export function kitMidiFile(engine: EngineSource, channel: number): Uint8Array {
  const track: MidiEvent[] = [{ type: 'setTempo', deltaTime: 0, microsecondsPerBeat: MICROSECONDS_PER_BEAT }];
  let tick = 0;
  const at = (seconds: number): { deltaTime: number; channel: number } => {
    const deltaTime = Math.round(seconds * TICKS_PER_SECOND) - tick;
    tick += deltaTime;
    return { deltaTime, channel: channel - 1 };
  };
  track.push({ type: 'pitchBend', value: 0, ...at(0.5) }, { type: 'channelAftertouch', amount: 0, ...at(0.5) });
  for (const controllerType of [WHEEL_1, SUSTAIN_PEDAL, PORTAMENTO_SWITCH]) {
    track.push({ type: 'controller', controllerType, value: 0, ...at(0.5) });
  }
  planKit().forEach(({ test, key, velocity, dumpSeconds, onSeconds, heldSeconds }, i) => {
    if (dumpSeconds !== undefined) {
      const record = voiceRecord(`KIT ${i + 1}`, kitVoice(test), engine);
      const [message] = toMessages([singleItem('voice', record)], channel, engine).messages;
      track.push({ type: 'sysEx', data: message.subarray(1), deltaTime: at(dumpSeconds).deltaTime });
    }
    track.push({ type: 'noteOn', noteNumber: key, velocity, ...at(onSeconds) });
    track.push({ type: 'noteOff', noteNumber: key, velocity: 0, ...at(onSeconds + heldSeconds) });
  });
  track.push({ type: 'endOfTrack', deltaTime: at(kitSeconds()).deltaTime });
  return Uint8Array.from(
    writeMidi({ header: { format: 0, numTracks: 1, ticksPerBeat: TICKS_PER_BEAT }, tracks: [track] }),
  );
}
