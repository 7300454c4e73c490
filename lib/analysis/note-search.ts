// Finds how a recorded note was played, by rendering guesses and keeping the one whose spectrogram is nearest.
import { MIDDLE_C } from '../../dsp/protocol';
import { calibrationOf } from '../calibration/record';
import type { Engine } from '../engine/engine';
import { noteEvents, renderEvents } from '../engine/render';
import { cheapest, clamp, indices, median, minimise, quantile } from './numbers';
import { meanSquare, secondsOf, slice, trackOf, type Signal } from './signal';
import { BAND_COUNT, bandPowers, spectrogramDb, spectrogramErrorDb, WINDOW_FRAMES } from './spectrogram';

/** Times count from the start of the recording. */
export interface Playing {
  key: number;
  velocity: number;
  keyOn: number;
  keyOff: number;
  /** MASTER TUNE, in its steps. */
  tune: number;
  /** How long the LFOs that all notes share had been running at the key-on. */
  lfoSeconds: number;
}

export type Given = Partial<Pick<Playing, 'key' | 'velocity'>>;

/** Nearest to middle C first, which is then the answer when every key sounds alike. */
const KEYS = indices(109)
  .map((i) => 12 + i)
  .sort((a, b) => Math.abs(a - MIDDLE_C) - Math.abs(b - MIDDLE_C));
const ROUGH_VELOCITIES = [110, 45];
const VELOCITIES = [127, 112, 96, 80, 64, 48, 32, 16, 1];
/** How much of the note is played to choose among all keys, and to settle all else but the key-off. */
const [ROUGH_SECONDS, OPENING_SECONDS] = [0.6, 2.5];
const LIKELY_VELOCITIES = 8;
const [MOST_RIVALS, RIVAL_SHARE] = [3, 1.3];
/** A smaller change of the error says nothing. */
const TELLING_DB = 0.03;
const ONSET_DB = -20;
const LEAST_HELD_SECONDS = 0.02;
const TUNE_REACH = 40;

/** When a sound first comes near its peak. */
function onsetSeconds(signal: Signal): number {
  const { values, hopSeconds } = trackOf(signal, 0.004, 0.002, meanSquare);
  const threshold = quantile(values, 1) * 10 ** (ONSET_DB / 10);
  return values.findIndex((power) => power >= threshold) * hopSeconds;
}

const total = (powers: Float64Array): number => powers.reduce((sum, power) => sum + power, 0);

/** The hum and hiss in each band of a pause; none if it is too short to tell. */
export function noiseBands(pause: Signal): number[] {
  const powers = bandPowers(pause.samples);
  return indices(BAND_COUNT).map((band) => median(powers.filter((_, cell) => cell % BAND_COUNT === band)) || 0);
}

/** In decibels. The render gets the recording's noise, which would otherwise count against every voice. */
export function renderedDb(rendered: Float64Array, recorded: Float64Array, noise: readonly number[]): Float64Array {
  const noisy = recorded.map((_, cell) => noise[cell % BAND_COUNT]);
  const gain = Math.max(total(recorded) - total(noisy), total(recorded) / 100) / total(rendered);
  return spectrogramDb(rendered.map((power, cell) => gain * power + noisy[cell]));
}

export class NoteSearch {
  private readonly recorded = new Map<number, { powers: Float64Array; db: Float64Array }>();
  private readonly length: number;

  /** The recording is at the engine's rate, and ends with the note. */
  constructor(
    private readonly recording: Signal,
    private readonly noise: readonly number[],
    private readonly engine: Engine,
    private readonly given: Given,
  ) {
    this.length = secondsOf(recording);
  }

  render({ key, velocity, keyOn, keyOff, tune, lfoSeconds }: Playing, seconds: number): Signal {
    const rate = this.engine.sampleRate;
    this.engine.setParam('settings.tune', tune);
    this.engine.exports.reset();
    const samples = new Float32Array(Math.round(seconds * rate));
    const [start, wait] = [Math.min(Math.round(keyOn * rate), samples.length), Math.round(lfoSeconds * rate)];
    const events = noteEvents(key, wait, wait + Math.max(LEAST_HELD_SECONDS, keyOff - keyOn) * rate, velocity);
    samples.set(
      renderEvents(this.engine, events, { frames: wait + samples.length - start }).left.subarray(wait),
      start,
    );
    return { samples, rate };
  }

  /** Without a pause before the note, both get a window of silence in front, so that their starts count. */
  private errorDb(playing: Playing, to: number): number {
    const lead = this.noise.some(Boolean) ? 0 : WINDOW_FRAMES;
    const powersOf = (signal: Signal): Float64Array => {
      const { samples } = slice(signal, { from: 0, to });
      const padded = new Float32Array(lead + samples.length);
      padded.set(samples, lead);
      return bandPowers(padded);
    };
    if (!this.recorded.has(to)) {
      const powers = powersOf(this.recording);
      this.recorded.set(to, { powers, db: spectrogramDb(powers) });
    }
    const { powers, db } = this.recorded.get(to)!;
    const error = spectrogramErrorDb(db, renderedDb(powersOf(this.render(playing, to)), powers, this.noise));
    return Number.isNaN(error) ? Infinity : error;
  }

  /** Whether the recording can tell a playing from this one. */
  shows(playing: Playing, ...changes: Partial<Playing>[]): boolean {
    const error = this.errorDb(playing, this.length);
    return changes.some((change) => this.errorDb({ ...playing, ...change }, this.length) > error + TELLING_DB);
  }

  private withOnset(playing: Playing, onset: number): Playing {
    const held = this.render({ ...playing, keyOn: 0, keyOff: playing.keyOff - playing.keyOn }, this.length - onset);
    return { ...playing, keyOn: Math.max(0, onset - onsetSeconds(held)) };
  }

  private withKeyOff(playing: Playing, from: number, to: number, points: number, rounds: number): Playing {
    const cost = (keyOff: number): number => this.errorDb({ ...playing, keyOff }, this.length);
    const best = minimise(cost, Math.max(from, playing.keyOn), Math.min(to, this.length), points, rounds);
    return { ...playing, keyOff: cheapest([playing.keyOff, best], cost) };
  }

  /** An LFO with MULTI off may be anywhere in its cycle. Two of them need several cycles to meet in every way. */
  private withLfos(playing: Playing): Playing {
    const get = (field: string): number => this.engine.getParam(`voice1.${field}`);
    const periods = ['vibrato', 'tremolo']
      .filter((lfo) => get(`${lfo}.depth`) > 0 && get(`${lfo}.multi`) === 0)
      .map((lfo) => 1 / calibrationOf(this.engine).laws.lfoHz(get(`${lfo}.rate`)));
    if (periods.length === 0) return playing;
    const cycles = new Set(periods).size > 1 ? 5 : 1;
    const end = Math.min(this.length, playing.keyOn + OPENING_SECONDS);
    const cost = (lfoSeconds: number): number => this.errorDb({ ...playing, lfoSeconds }, end);
    const lfoSeconds = minimise(cost, 0, cycles * Math.max(...periods), cycles * 8, 6);
    return cost(lfoSeconds) < cost(playing.lfoSeconds) - TELLING_DB ? { ...playing, lfoSeconds } : playing;
  }

  /** Tuning, velocity and key-on, in turn. */
  private withOpening(start: Playing, reach: number, velocities: readonly number[]): Playing {
    const playing = { ...start };
    const end = Math.min(this.length, start.keyOn + OPENING_SECONDS);
    const cost = (change: Partial<Playing>): number => this.errorDb({ ...playing, ...change }, end);
    const { min, max } = this.engine.param('settings.tune');
    const tuneCost = (tune: number): number => cost({ tune: clamp(Math.round(tune), min, max) });
    const tune = minimise(
      tuneCost,
      start.tune - reach * TUNE_REACH,
      start.tune + reach * TUNE_REACH,
      reach < 1 ? 1 : 8,
      6,
    );
    if (tuneCost(tune) < cost({}) - TELLING_DB) playing.tune = clamp(Math.round(tune), min, max);
    playing.velocity = cheapest([playing.velocity, ...velocities], (velocity) => cost({ velocity }));
    const onCost = (keyOn: number): number => cost({ keyOn });
    const keyOn = minimise(onCost, Math.max(0, start.keyOn - reach * 0.12), start.keyOn + reach * 0.12, 4, 6);
    return { ...playing, keyOn: cheapest([start.keyOn, keyOn], onCost) };
  }

  /** One step of velocity can move a shaper's nulls, so every one is tried, on the note's start. */
  private likelyVelocities(playing: Playing, end: number): number[] {
    return indices(127)
      .map((i) => ({ velocity: 127 - i, error: this.errorDb({ ...playing, velocity: 127 - i }, end) }))
      .sort((a, b) => a.error - b.error || 0)
      .slice(0, LIKELY_VELOCITIES)
      .map(({ velocity }) => velocity);
  }

  find(): Playing {
    const { given, length } = this;
    const onset = onsetSeconds(this.recording);
    const tune = this.engine.getParam('settings.tune');
    const guess = {
      key: given.key ?? MIDDLE_C,
      velocity: given.velocity ?? 100,
      keyOn: 0,
      keyOff: length,
      tune,
      lfoSeconds: 0,
    };
    const held = this.withOnset(guess, onset);
    const end = Math.min(length, onset + ROUGH_SECONDS);
    const rough = (given.key === undefined ? KEYS : [given.key])
      .map((key) => {
        const velocities = given.velocity === undefined ? ROUGH_VELOCITIES : [given.velocity];
        const tried = velocities.map((velocity) => ({ ...held, key, velocity }));
        return cheapest(
          tried.map((playing) => ({ playing, error: this.errorDb(playing, end) })),
          ({ error }) => error,
        );
      })
      .sort((a, b) => a.error - b.error || 0);
    const rivals = rough
      .slice(0, MOST_RIVALS)
      .filter(({ error }) => error <= RIVAL_SHARE * rough[0].error)
      .map(({ playing }) => this.withKeyOff(playing, 0, length, 12, 5))
      .map((playing) => this.withOpening(this.withOnset(playing, onset), 1, given.velocity ? [] : VELOCITIES));
    const best = this.withLfos(cheapest(rivals, (playing) => this.errorDb(playing, length)));
    const settled = this.withOpening(
      this.withKeyOff(best, best.keyOff - length / 8, best.keyOff + length / 8, 6, 6),
      0.15,
      given.velocity ? [] : this.likelyVelocities(best, end),
    );
    return this.withKeyOff(settled, settled.keyOff - 0.04, settled.keyOff + 0.04, 4, 8);
  }
}
