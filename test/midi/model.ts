// Who should be sounding in the modern style, at what pitch and level. It plays a sine that starts and stops at once,
// in Normal mode or on eight areas of two notes, and knows nothing of the engine.
import { range } from '../support/measure';

export const PART = -1;
const POLY = 'poly';
const OVERLAP_SECONDS = 0.03;
const CHANNELS = range(0, 15);

const PERFORMANCE = { bend: 0, expression: 127, pedal: false, sostenuto: false };
const SETUP = { volume: 127, pan: 64, bendRange: 2, coarse: 0, fine: 0, mono: undefined };

export class Model {
  seconds = 0;
  /** Those that are down, oldest first. */
  keys = [];
  /** Those that a key or a pedal holds, oldest first. */
  notes = [];
  /** "channel key" of each that sostenuto has caught. */
  caught = new Set<string>();
  channels;
  isMulti;
  soloPlayers;
  /** By manager channel. */
  zones;
  newestZone = 0;
  keyPitches;
  octaveOffsets;

  constructor() {
    this.loadState();
  }

  loadState() {
    this.isMulti = false;
    this.soloPlayers = new Set();
    this.zones = { 0: { members: 0, bendRange: 48 }, 15: { members: 0, bendRange: 48 } };
    this.clearTuning();
    this.resetChannels();
  }

  clearTuning() {
    this.keyPitches = {};
    this.octaveOffsets = CHANNELS.map(() => Array(12).fill(0));
  }

  resetChannels() {
    this.channels = CHANNELS.map(() => ({ ...PERFORMANCE, ...SETUP }));
  }

  /** A reset or deactivation. Of the zones' ranges, only that of the zone last configured is a saved setting. */
  reset() {
    this.silence();
    this.resetChannels();
    this.zones[15 - this.newestZone].bendRange = 48;
  }

  zoneOf(channel) {
    if (this.zones[0].members > 0 && channel <= this.zones[0].members) return 0;
    return this.zones[15].members > 0 && channel >= 15 - this.zones[15].members ? 15 : undefined;
  }

  isMember = (channel) => (this.zoneOf(channel) ?? channel) !== channel;
  controllersOf = (channel) => this.channels[this.zoneOf(channel) ?? channel];
  reachedBy = (channel) => CHANNELS.filter((each) => each === channel || this.zoneOf(each) === channel);
  pitchOf = ({ channel, key }) => (this.keyPitches[key] ?? key) + this.octaveOffsets[channel][key % 12];

  /** Notes of one group are one solo line. */
  groupOf(player, channel) {
    const { mono } = player === PART ? this.channels[channel] : {};
    if (mono === undefined) return this.soloPlayers.has(player) ? `player ${player}` : POLY;
    return mono ? `channel ${channel}` : POLY;
  }

  forgetMono() {
    for (const channel of this.channels) channel.mono = undefined;
  }

  remove(isGone) {
    this.notes = this.notes.filter((note) => !isGone(note));
  }

  steal(limit, counts) {
    const counted = this.notes.filter(counts);
    const victim = counted.length >= limit && (counted.find(({ isDown }) => !isDown) ?? counted[0]);
    this.remove((note) => note === victim);
  }

  strike(channel, key, noteId?) {
    if (this.isMulti && channel > 7) return;
    const player = this.isMulti ? channel : PART;
    const group = this.groupOf(player, channel);
    const isSameKey = (other) => other.channel === channel && other.key === key;
    const older = this.keys.find(isSameKey);
    const owed = older ? older.owed + 1 : 0;
    const press = {
      channel,
      key,
      noteId,
      player,
      owed,
      seconds: this.seconds,
      returns: group !== POLY,
      tuning: 0,
      gain: 1,
    };
    this.keys = [...this.keys.filter((other) => other !== older), press];

    const isInGroup = (note) => note.player === player && this.groupOf(player, note.press.channel) === group;
    const line = group === POLY ? [] : this.notes.filter(isInGroup);
    const slurred = line.findLast((note) => note.isDown && !isSameKey(note.press));
    this.remove(
      (note) => note !== slurred && (line.includes(note) || (note.player === player && isSameKey(note.press))),
    );
    const fields = { player, press, isDown: true, pitch: this.pitchOf(press) };
    if (slurred) return void Object.assign(slurred, fields);
    if (player !== PART) this.steal(2, (note) => note.player === player);
    this.steal(16, () => true);
    this.notes.push(fields);
  }

  lift(isLifted) {
    this.keys = this.keys.filter((press) => !isLifted(press));
    for (const note of this.notes.filter(({ isDown, press }) => isDown && isLifted(press))) {
      const group = this.groupOf(note.player, note.press.channel);
      const shares = (press) => press.player === note.player && this.groupOf(note.player, press.channel) === group;
      const waiting = group !== POLY && this.keys.findLast((press) => press.returns && shares(press));
      Object.assign(note, waiting ? { press: waiting, pitch: this.pitchOf(waiting) } : { isDown: false });
    }
  }

  noteOff(channel, key) {
    const isKey = (press) => press.channel === channel && press.key === key;
    const newest = this.keys.find(isKey);
    const isSpared = newest?.owed > 0 && this.seconds - newest.seconds < OVERLAP_SECONDS;
    if (isSpared) newest.owed--;
    this.lift((press) => isKey(press) && !(isSpared && press === newest));
  }

  liftChannels(channels) {
    this.lift(({ channel }) => channels.includes(channel));
  }

  silence(channels = CHANNELS) {
    this.remove(({ press }) => channels.includes(press.channel));
    this.liftChannels(channels);
    for (const name of this.caught) if (channels.includes(parseInt(name))) this.caught.delete(name);
  }

  sostenuto(channel, isDown) {
    const controllers = this.channels[channel];
    for (const press of isDown && !controllers.sostenuto ? this.keys : [])
      if (this.controllersOf(press.channel) === controllers) this.caught.add(`${press.channel} ${press.key}`);
    controllers.sostenuto = isDown;
  }

  resetControllers(channels) {
    for (const channel of channels) Object.assign(this.channels[channel], PERFORMANCE);
  }

  switchMono(channel, mono) {
    this.liftChannels(this.reachedBy(channel));
    if (this.isMulti) this.soloPlayers[mono ? 'add' : 'delete'](channel);
    else if (this.zoneOf(channel) === undefined) this.channels[channel].mono = mono;
  }

  configureZone(manager, members) {
    if (this.isMulti) return;
    const before = CHANNELS.map((channel) => this.zoneOf(channel));
    const other = this.zones[15 - manager];
    this.zones[manager] = { members, bendRange: 48 };
    this.newestZone = members > 0 ? manager : 15 - manager;
    if (members > 0) other.members = Math.min(other.members, Math.max(14 - members, 0));
    const rezoned = CHANNELS.filter((channel) => this.zoneOf(channel) !== before[channel]);
    this.liftChannels(rezoned);
    this.silence(rezoned);
    this.resetControllers(rezoned);
    for (const channel of members > 0 ? [...rezoned, manager] : rezoned) this.channels[channel].bendRange = 2;
    if (rezoned.length > 0) this.forgetMono();
  }

  retune(isMeant) {
    for (const note of this.notes) if (isMeant(note.press)) note.pitch = this.pitchOf(note.press);
  }

  /** Call after each event. */
  settle() {
    for (const name of this.caught) if (!this.controllersOf(parseInt(name)).sostenuto) this.caught.delete(name);
    const isHeld = ({ channel, key }) => this.controllersOf(channel).pedal || this.caught.has(`${channel} ${key}`);
    this.remove((note) => !note.isDown && !isHeld(note.press));
    // A note keeps its member channel's last values when its key comes up.
    for (const note of this.notes.filter(({ isDown }) => isDown)) {
      const { channel } = note.press;
      const { bend, coarse, fine } = this.channels[channel];
      note.memberPitch = this.isMember(channel) ? bend * this.zones[this.zoneOf(channel)].bendRange + coarse + fine : 0;
    }
  }

  /** Each note's pitch as a key number, and its gains left and right. */
  tones() {
    return this.notes.map(({ player, press, pitch, memberPitch }) => {
      const { bend, bendRange, coarse, fine, volume, expression, pan } = this.controllersOf(press.channel);
      const gain = press.gain * (volume / 127) ** 2 * (expression / 127) ** 2 * (player === PART ? Math.SQRT2 : 1);
      const home = player === PART ? 0 : player < 4 ? -1 : 1;
      const share = Math.max(pan - 64, -63) / 63;
      const angle = ((1 + home + (Math.sign(share) - home) * Math.abs(share)) * Math.PI) / 4;
      return {
        noteId: press.noteId,
        pitch: pitch + memberPitch + press.tuning + bend * bendRange + coarse + fine,
        gains: [gain * Math.cos(angle), gain * Math.sin(angle)],
      };
    });
  }
}
