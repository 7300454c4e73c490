// Makes what an owner would bring: a sound as a cheap recorder takes it down.
import { loadCalibration, MEASURED } from '../../lib/calibration/record';
import { engineModule } from '../../lib/engine/node';
import { noteEvents, renderEvents } from '../../lib/engine/render';
import { playRecord, singleItem, writeSounds } from '../../lib/files';
import { envelopeFields, prefixed, voiceRecord } from '../../lib/files/voice-record';
import { Engine } from '../../lib/engine/engine';

const record = (fields) => voiceRecord('TEST', fields, engineModule);
export const dumpOf = (fields) => writeSounds([singleItem('voice', record(fields))], 'syx', engineModule).bytes;
export const m1 = (steps, sustain, more = {}) => prefixed('m1', { ...envelopeFields(steps, sustain), ...more });
export const GATE = [
  [99, 99],
  [99, 0],
];

export function engineWith(fields, rate = 48000, calibration = MEASURED) {
  const engine = new Engine(engineModule(), rate);
  loadCalibration(engine, calibration);
  playRecord(engine, 'voice', record(fields));
  engine.exports.reset();
  return engine;
}

export function playNote(engine, key, heldSeconds, seconds, velocity = 100) {
  const rate = engine.sampleRate;
  return {
    samples: renderEvents(engine, noteEvents(key, 0, heldSeconds * rate, velocity), { frames: seconds * rate }).left,
    rate,
  };
}

/** `dumpPause` is how long the sequencer stops for each dump. */
export function playKit(song, calibration, { rate = 16000, dumpPause = 0, ...settings } = {}) {
  const engine = engineWith(m1(GATE, 1), rate, calibration);
  for (const [key, value] of Object.entries({ tune: 0, quality: 0, ...settings }))
    engine.setParam(`settings.${key}`, value);
  let late = 0;
  const events = song.events.map(({ seconds, message }, i) => {
    if (message[0] === 0xf0) late += dumpPause;
    const jitter = (i % 4) / 1000;
    return { frame: (seconds + late + jitter) * rate, midi: message };
  });
  return { samples: renderEvents(engine, events, { frames: (song.seconds + late) * rate }).left, rate };
}

/**
 * Adds a recorder's faults. Hiss and hum are in dB from the peak. `stretch` is its clock's error: the samples stay, and
 * the rate that it claims is off, which is exactly what a wrong crystal does.
 */
export function recorded({ samples, rate }, faults = {}) {
  const { gain = -2.5, lead = 0.7, hissDb = -66, humDb = -52, highPassHz = [], stretch = 1, gainAt = () => 1 } = faults;
  const start = Math.round(lead * rate);
  const out = new Float32Array(start + samples.length + Math.round(0.4 * rate));
  out.set(samples, start);
  for (const corner of highPassHz) {
    const tangent = Math.tan((Math.PI * corner) / rate);
    for (let i = 0, input = 0, output = 0; i < out.length; i++) {
      output = (out[i] - input + (1 - tangent) * output) / (1 + tangent);
      input = out[i];
      out[i] = output;
    }
  }
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const [hiss, hum] = [hissDb, humDb].map((db) => peak * 10 ** (db / 20));
  let seed = 1988;
  for (let i = 0; i < out.length; i++) {
    seed = (seed * 48271) % 2147483647;
    const mains = Math.sin((2 * Math.PI * 50 * i) / rate) + Math.sin((2 * Math.PI * 150 * i) / rate) / 3;
    out[i] = gain * gainAt(i / rate) * (out[i] + hiss * Math.sqrt(12) * (seed / 2147483647 - 0.5) + hum * mains);
  }
  return { samples: out, rate: Math.round(rate / stretch) };
}

const chunk = (id, body, size = body.length) => {
  const header = Buffer.from(`${id}    `);
  header.writeUInt32LE(size, 4);
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)]);
};

/** Written here by hand, so that the reader is not checked against its own library. Only the last channel has the sound. */
export function wavFile(
  { samples, rate },
  { bits = 24, isFloat = false, channels = 2, isExtensible = false, isUnfinished = false } = {},
) {
  const size = bits / 8;
  const data = Buffer.alloc(samples.length * channels * size);
  samples.forEach((sample, i) => {
    const at = ((i + 1) * channels - 1) * size;
    if (isFloat) data[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](sample, at);
    else data.writeIntLE(Math.round(Math.max(-1, Math.min(1, sample)) * (2 ** (bits - 1) - 1)), at, size);
  });
  const format = Buffer.alloc(isExtensible ? 40 : 16);
  const code = isFloat ? 3 : 1;
  format.writeUInt16LE(isExtensible ? 0xfffe : code, 0);
  format.writeUInt16LE(channels, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt32LE(rate * channels * size, 8);
  format.writeUInt16LE(channels * size, 12);
  format.writeUInt16LE(bits, 14);
  if (isExtensible)
    Buffer.from(`1600${bits.toString(16)}00030000000${code}00000000001000800000aa00389b71`, 'hex').copy(format, 16);
  const list = chunk('LIST', Buffer.concat([Buffer.from('INFO'), chunk('ISFT', Buffer.from('Recorder\0'))]));
  const before = [chunk('JUNK', Buffer.alloc(27)), chunk('bext', Buffer.alloc(602)), chunk('fmt ', format), list];
  const rest = isUnfinished ? [chunk('data', data, 0)] : [chunk('data', data), chunk('iXML', Buffer.from('<BWFXML/>'))];
  return chunk('RIFF', Buffer.concat([Buffer.from('WAVE'), ...before, ...rest]));
}
