// A seeded musician who uses everything: keys, pedals, controllers, programs, modes, dumps, automation, patchboard and effects.
import { ParamFlag } from '../../dsp/protocol';
import { createEngine, engineModule } from '../../lib/engine/node';
import { builtInBank } from '../../lib/files';
import { STARTING_BOARDS } from '../../lib/patchboard/boards';
import { bankMessages, join, message, operationDump, sixtyFour, voiceDump } from '../support/dumps';
import { range } from '../support/measure';
import { seeded } from '../../harness/seeded';
import { boardEvents } from './boards';

const engine = createEngine();
const { voice: VOICES, operation: OPERATIONS } = builtInBank(engineModule());

const matching = (pattern) => engine.params.filter(({ key }) => pattern.test(key));
/** An envelope at rate 0 takes hours, so edits that could make a release endless are left to the tests of envelopes. */
const SLOWS_RELEASE = /\.m\d\.env\.|rateFollow/i;
const EDITABLE = [
  matching(/^(volume|brightness|attack|release)$/),
  matching(/^settings\./),
  matching(/^(operation|part\d|area\d)\./),
  matching(/^voice\d\./).filter(({ key }) => !SLOWS_RELEASE.test(key)),
  matching(/^patchboard\.(?!on$)/),
  matching(/^(effects\.|stereo\.(?!level)|sync\.)/),
  engine.params.filter(({ flags }) => flags & ParamFlag.Trigger),
];
const CHANNELS = 4;

export class RandomPlayer {
  readonly random;
  /** How many events of each kind have been played. */
  readonly counts = {};
  /** For each key or pedal that is down, the event that lifts it. Frames count from the next scene's start. */
  private lifts = [];

  constructor(
    seed,
    private readonly rate,
  ) {
    this.random = seeded(seed);
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  /** The events of the next stretch. What is held at its end is lifted in a later one. */
  scene(frames) {
    const events = [];
    for (const [kind, [perMinute, make]] of Object.entries(this.gestures)) {
      const expected = (perMinute * frames) / this.rate / 60;
      for (let left = Math.floor(expected + this.random(1000) / 1000); left > 0; left--) {
        const made = make(this.random(frames), this.random(CHANNELS));
        this.counts[kind] = (this.counts[kind] ?? 0) + made.length;
        events.push(...made);
      }
    }
    const due = [...events, ...this.lifts];
    this.lifts = due.filter(({ frame }) => frame >= frames).map((event) => ({ ...event, frame: event.frame - frames }));
    return due.filter(({ frame }) => frame < frames);
  }

  /** Lets go of keys and pedals and switches off what can sound by itself or ring for minutes. No panic. */
  ending() {
    const lifts = this.lifts.splice(0).filter(({ isLift }) => isLift);
    const switches = ['patchboard.on', 'effects.delay.on', 'effects.reverb.on'];
    return [...lifts.map(({ midi }) => ({ midi })), ...switches.map((param) => ({ param, value: 0 }))];
  }

  private hold(frame, down, up, longestSeconds) {
    const liftFrame = frame + 1 + this.random(longestSeconds * this.rate);
    return [
      { frame, midi: down },
      { frame: liftFrame, midi: up, isLift: true },
    ];
  }

  private key(frame, channel, longestSeconds) {
    const key = this.random(20) === 0 ? this.random(128) : 36 + this.random(48);
    return this.hold(frame, [0x90 + channel, key, 1 + this.random(127)], [0x80 + channel, key, 0], longestSeconds);
  }

  private anyValue({ min, max, flags }) {
    return flags & ParamFlag.Stepped
      ? min + this.random(max - min + 1)
      : min + ((max - min) * this.random(1001)) / 1000;
  }

  private edit(frame) {
    const param = this.pick(this.pick(EDITABLE));
    return { frame, param: param.key, value: this.anyValue(param) };
  }

  private sweep(frame) {
    const param = this.pick(this.pick([EDITABLE[0], EDITABLE[3], EDITABLE[4]]));
    const [from, to] = [this.anyValue(param), this.anyValue(param)];
    return range(0, 100).map((step) => ({
      frame: frame + 200 * step,
      param: param.key,
      value: from + ((to - from) * step) / 100,
    }));
  }

  private bank() {
    const turn = this.random(64);
    const turned = (records) => sixtyFour((slot) => records[(slot + turn) % 64]);
    return join(...bankMessages(turned(VOICES), turned(OPERATIONS)));
  }

  /** For each kind: how often a minute, and its events. */
  private readonly gestures = {
    notes: [120, (frame, channel) => this.key(frame, channel, 0.6)],
    clusters: [0.5, (frame, channel) => range(1, 70).flatMap((n) => this.key(frame + n, channel, 0.2))],
    pedals: [4, (frame, channel) => this.hold(frame, [0xb0 + channel, 64, 127], [0xb0 + channel, 64, 0], 3)],
    controllers: [
      200,
      (frame, channel) => [
        {
          frame,
          midi: this.pick([
            [0xb0 + channel, this.pick([1, 4, 5, 12, 65, 74]), this.random(128)],
            [0xb0 + channel, 7, 100 + this.random(28)],
            [this.pick([0xa0, 0xd0, 0xe0]) + channel, this.random(128), this.random(128)],
          ]),
        },
      ],
    ],
    programs: [10, (frame, channel) => [{ frame, midi: [0xc0 + channel, this.random(70)] }]],
    modes: [4, (frame) => [{ frame, sysex: message([0x50, this.random(4)]) }]],
    dumps: [
      6,
      (frame) => [
        {
          frame,
          sysex: this.pick([
            () => voiceDump(this.pick(VOICES), 0x40 + this.random(5)),
            () => operationDump(this.pick(OPERATIONS)),
            () => this.bank(),
          ])(),
        },
      ],
    ],
    edits: [120, (frame) => [this.edit(frame)]],
    sweeps: [6, (frame) => this.sweep(frame)],
    boards: [1, (frame) => boardEvents(this.pick(STARTING_BOARDS).name, frame)],
    // Some settings make the instrument deaf or mute, and the board is dear, so both are put back now and then.
    settings: [
      8,
      (frame) =>
        matching(
          /^(volume|patchboard\.on|area\d\.\w+|settings\.(channel|exclusive|programNumbers|protect\w+|quality))$/,
        ).map(({ key, defaultValue }) => ({ frame, param: key, value: defaultValue })),
    ],
  };
}
