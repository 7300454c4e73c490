// Random things that a player or a host does. Each tells the model, and returns its events for the plugin.
import { Expression, Mode } from '../../dsp/protocol';
import type { Dice } from '../../harness/seeded';
import { range } from '../support/measure';
import { type Model, PART } from './model';
import { GM_ON, channelMask, pitchBytes, universal } from './support';

const CHANNELS = [0, 0, 1, 1, 2, 5, 14, 15];
const KEYS = range(84, 105, 3);

export function randomAction(model: Model, random: Dice, newId: () => number) {
  const pick = (list) => list[random(list.length)];
  const [channel, key, value, isOn] = [pick(CHANNELS), pick(KEYS), random(128), random(2) === 1];
  const controllers = model.channels[channel];
  const held = pick(model.keys) ?? { channel, key };
  const control = (number, data, to = channel) => ({ midi: [0xb0 + to, number, data] });
  const registered = (number, data, to?) => [control(101, 0, to), control(100, number, to), control(6, data, to)];
  const move = (name, number, data, stored = data) => ((controllers[name] = stored), control(number, data));

  const strike = (press) => (model.strike(press.channel, press.key), { midi: [0x90 + press.channel, press.key, 127] });
  const strikeWithId = () => {
    if (model.keys.some((press) => press.channel === channel && press.key === key)) return [];
    const noteId = newId();
    model.strike(channel, key, noteId);
    return { noteOn: { channel, key, noteId }, velocity: 1 };
  };
  const lift = () => {
    model.noteOff(held.channel, held.key);
    const { noteId } = held;
    if (noteId === undefined || isOn) return { midi: [0x80 + held.channel, held.key, 0] };
    return { noteOff: { channel: held.channel, key: held.key, noteId } };
  };
  const express = () => {
    if (held.noteId === undefined) return [];
    const [name, expression, amount] = isOn
      ? ['tuning', Expression.Tuning, value / 64 - 1]
      : ['gain', Expression.Volume, 0.25 + value / 128];
    held[name] = amount;
    return { expression, note: { noteId: held.noteId }, value: amount };
  };
  const bend = () => {
    const amount = random(2049) - 1024;
    controllers.bend = amount / (amount < 0 ? 8192 : 8191);
    return { midi: [0xe0 + channel, (8192 + amount) & 127, (8192 + amount) >> 7] };
  };

  const often = [() => strike({ channel, key }), strikeWithId, strikeWithId, lift, lift];
  const sometimes = [
    () => strike(held),
    () => strike(model.keys.at(-1) ?? held),
    express,
    express,
    bend,
    bend,
    () => move('pedal', 64, value, value >= 64),
    () => (model.sostenuto(channel, value >= 64), control(66, value)),
    () => move('volume', 7, 64 + (value >> 1)),
    () => move('expression', 11, 64 + (value >> 1)),
    () => move('pan', 10, value),
  ];
  const seldom = [
    () => (model.silence(model.reachedBy(channel)), control(120, 0)),
    () => (model.resetControllers(model.reachedBy(channel)), control(121, 0)),
    () => (model.liftChannels(model.reachedBy(channel)), control(123, 0)),
    () => (model.switchMono(channel, isOn), control(isOn ? 126 : 127, 0)),
    () => {
      (model.isMember(channel) ? model.zones[model.zoneOf(channel)] : controllers).bendRange = value % 25;
      return registered(0, value % 25);
    },
    () => ((controllers.fine = (value - 64) / 64), registered(1, value)),
    () => ((controllers.coarse = (value % 7) - 3), registered(2, 64 + controllers.coarse)),
    () => {
      const [manager, members] = [isOn ? 0 : 15, pick([0, 0, 1, 7, 15])];
      model.configureZone(manager, members);
      return registered(6, members, manager);
    },
    () => {
      model.keyPitches[key] = key + value / 128;
      if (isOn) model.retune((press) => press.key === key);
      return universal(0, isOn ? 0x7f : 0x7e, 0x7f, 8, 7, 0, 0, 1, key, pitchBytes(model.keyPitches[key]));
    },
    () => {
      const cents = range(0, 11).map(() => random(128) - 64);
      const reached = model.reachedBy(channel);
      for (const each of reached) model.octaveOffsets[each] = cents.map((offset) => offset / 100);
      model.retune((press) => reached.includes(press.channel));
      return universal(
        0,
        0x7f,
        0x7f,
        8,
        8,
        channelMask([channel]),
        cents.map((offset) => offset + 64),
      );
    },
    () => {
      const isSolo = !model.soloPlayers.delete(PART);
      if (isSolo) model.soloPlayers.add(PART);
      model.forgetMono();
      return { param: 'part1.solo', value: Number(isSolo) };
    },
    () => {
      if (model.zones[0].members + model.zones[15].members > 0) return [];
      model.isMulti = !model.isMulti;
      model.forgetMono();
      return { param: 'settings.mode', value: model.isMulti ? Mode.Multi : Mode.Normal };
    },
    () => {
      if (value > 32) return { transport: isOn ? 'play' : 'stop' };
      model.silence();
      model.resetChannels();
      model.clearTuning();
      return { sysex: GM_ON };
    },
  ];
  const events = [pick(pick([often, often, often, sometimes, sometimes, seldom]))()].flat();
  model.settle();
  return events;
}
