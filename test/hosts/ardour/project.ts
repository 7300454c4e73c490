// A headless Ardour with a home folder of its own, and projects in it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { installPlugins } from '../../../installer/install-plugins';
import { RATE, readFloatWav } from '../../plugin/fixtures';
import { BUILD } from '../../../harness/paths';
import { paramCatalog } from '../../../harness/plugin/plugin';

export const VERSION =
  readdirSync('/usr/lib')
    .filter((name) => /^ardour\d+$/.test(name))
    .sort()
    .at(-1) ?? 'ardour7';
const DEADLINE_MS = 600_000;
/** Ardour counts 1920 ticks to a beat and has 120 beats to a minute. */
const TICKS_PER_FRAME = (1920 * 2) / RATE;
const PRESET_ID = '6f0e1d52-7b1c-4c58-9a55-3f4c1f0d9e21';
/** The format is Ardour's own "BWAV 32float". */
const PRESET = `<ExportPreset id="${PRESET_ID}" name="float"><ExportFormat id="20b4ab09-6452-4cb3-bd66-b921cdbd2942"/></ExportPreset>`;

/** Ardour 7.3's headless export now and then corrupts its own heap, even in a project that has no Foldline. */
const EXPORT_TRIES = 3;

class Crash extends Error {}

function beside(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export class Ardour {
  readonly home = mkdtempSync(join(tmpdir(), 'foldline-ardour-'));

  constructor() {
    const [, bundle] = installPlugins(BUILD, this.home);
    // Ardour distrusts a scan made in the second in which the plugin was written.
    const past = new Date(Date.now() - 60_000);
    for (const name of readdirSync(bundle, { recursive: true, encoding: 'utf8' }))
      utimesSync(join(bundle, name), past, past);
    this.run(`/usr/lib/${VERSION}/ardour-vst3-scanner`, ['-f', bundle]);
    const presets = join(this.home, '.config', VERSION, 'export');
    mkdirSync(presets, { recursive: true });
    writeFileSync(join(presets, 'float.preset'), PRESET);
    cpSync(beside('listener.lua'), join(this.home, '.config', VERSION, 'scripts', 'listener.lua'));
  }

  run(program: string, args: readonly (string | number)[]): void {
    const env = {
      PATH: process.env.PATH,
      HOME: this.home,
      LD_LIBRARY_PATH: `/usr/lib/${VERSION}`,
      PROJECT_LUA: beside('project.lua'),
    };
    const options = { env, encoding: 'utf8', timeout: DEADLINE_MS, maxBuffer: 2 ** 28 } as const;
    const { status, signal, error, stdout, stderr } = spawnSync(program, args.map(String), options);
    if (status === 0) return;
    const message = `${program} ended with ${error ?? signal ?? status}:\n${stdout.slice(-600)}${stderr.slice(-600)}`;
    throw signal && !error ? new Crash(message) : new Error(message);
  }

  script(name: string, args: readonly (string | number)[]): void {
    this.run(`${VERSION}-lua`, ['--', beside(name), ...args]);
  }

  remove(): void {
    rmSync(this.home, { recursive: true });
  }
}

function ticks(frames: number): string {
  return `b${Math.round(frames * TICKS_PER_FRAME)}`;
}

type Params = Readonly<Record<string, number>>;

let nextId = 900_000;

export class Project {
  private readonly folder: string;
  private readonly file: string;

  /** One track with Foldline on it, and automation that steps through these points. */
  constructor(
    private readonly ardour: Ardour,
    automation: readonly { frame: number; param: string; value: number }[] = [],
  ) {
    this.folder = join(ardour.home, `project${nextId++}`);
    this.file = join(this.folder, 'song.ardour');
    const points = automation.flatMap(({ frame, param, value }) => [paramCatalog().param(param).name, frame, value]);
    ardour.script('create.lua', [this.folder, ...points]);
  }

  /** Makes this MIDI file the only region on the track's timeline, and the project as long as it. */
  setRegion(frames: number, song: Uint8Array): void {
    this.removeElement('Region', 'take');
    this.removeElement('Location', 'session');
    this.addTo('Playlist', this.importRegion('take', frames, song).xml);
    this.addTo(
      'Locations',
      `<Location name="session" id="${nextId++}" start="b0" end="${ticks(frames)}" flags="IsSessionRange" locked="0"/>`,
    );
  }

  /** Plays this MIDI file once from the track's first cue slot, sets the parameters, saves, and deletes the clip. */
  sendFromCue(frames: number, clip: Uint8Array, params: Params = {}): void {
    const { id, xml } = this.importRegion('clip', frames, clip);
    this.addTo('Regions', xml);
    const slot = /<Trigger name="" ([^>]*?)follow-action-0="[^"]*"/;
    this.edit((text) => text.replace(slot, `<Trigger name="clip" region="${id}" $1follow-action-0="Stop:0"`));
    // Without a window there is no launch button, but a marker on the timeline does the same.
    this.addTo(
      'Locations',
      `<Location name="cue" id="${nextId++}" start="b0" end="b0" flags="IsMark,IsCueMarker" cue="0" locked="0"/>`,
    );
    this.playAndSave(frames + RATE / 2, params);
    this.removeElement('Location', 'cue');
    this.removeElement('Region', 'clip');
    this.removeElement('Source', `${id - 1}.mid`);
    this.edit((text) => text.replace(` region="${id}"`, ' region="0"'));
  }

  /** Makes Ardour's GUI show the plugin's window when it opens the project. Returns the project's file. */
  withPluginWindow(): string {
    const text = readFileSync(this.file, 'utf8');
    const [, route] = text.match(/<Route [^>]*?id="(\d+)" name="keys"/)!;
    const [, processor] = text.match(/<Processor id="(\d+)" name="Foldline"/)!;
    const state = `<Window name="P-${route}-${processor}" visible="1" x-off="300" y-off="100" custom-ui="1"/>`;
    this.edit(() => text.replace(/<Extra\/>|(?=<\/Session>)/, `<Extra><UI>${state}</UI></Extra>`));
    return this.file;
  }

  /** Ardour's own value of a parameter when it last saved. */
  savedValue(key: string): number {
    const controllable = new RegExp(`<Controllable name="${paramCatalog().param(key).name}" [^>]*?value="([^"]*)"`);
    return Number(readFileSync(this.file, 'utf8').match(controllable)![1]);
  }

  setAndSave(params: Params): void {
    this.playAndSave(0, params);
  }

  /** Presses a send key. Returns what the next processor on the track got: the length, the first two bytes and the last. */
  sentSysex(key: string): number[] {
    const file = join(this.folder, 'heard.txt');
    this.ardour.script('listen.lua', [this.folder, paramCatalog().param(key).name, file]);
    return readFileSync(file, 'utf8').trim().split(' ').map(Number);
  }

  /** Opens the saved project in a new process and exports it. Returns the left channel. */
  export(tries = EXPORT_TRIES): Float32Array {
    const folder = mkdtempSync(join(this.folder, 'export-'));
    try {
      this.ardour.script('export.lua', [this.folder, folder, PRESET_ID]);
    } catch (error) {
      if (!(error instanceof Crash) || tries === 1) throw error;
      console.warn(`Exporting again, because ${error.message}`);
      return this.export(tries - 1);
    }
    return readFloatWav(readFileSync(join(folder, readdirSync(folder)[0]))).left;
  }

  private playAndSave(frames: number, params: Params): void {
    const settings = Object.entries(params).flatMap(([key, value]) => [paramCatalog().param(key).name, value]);
    this.ardour.script('play-and-save.lua', [this.folder, frames, ...settings]);
  }

  /** Ardour imports files only in its window, so this does to the project's folder and XML what an import would. */
  private importRegion(name: string, frames: number, song: Uint8Array): { id: number; xml: string } {
    const [sourceId, id] = [nextId++, nextId++];
    const interchange = join(this.folder, 'interchange');
    writeFileSync(join(interchange, readdirSync(interchange)[0], 'midifiles', `${sourceId}.mid`), song);
    this.addTo('Sources', `<Source name="${sourceId}.mid" id="${sourceId}" type="midi" flags="" origin=""/>`);
    const sources = `source-0="${sourceId}" master-source-0="${sourceId}"`;
    return {
      id,
      xml: `<Region name="${name}" id="${id}" type="midi" opaque="1" start="b0" length="${ticks(frames)}@b0" ${sources}/>`,
    };
  }

  private addTo(tag: string, child: string): void {
    this.edit((text) =>
      text.replace(
        new RegExp(`<${tag}( [^>]*?)?(/?)>`),
        (_, attributes = '', empty) => `<${tag}${attributes}>${child}${empty ? `</${tag}>` : ''}`,
      ),
    );
  }

  private removeElement(tag: string, name: string): void {
    this.edit((text) => text.replace(new RegExp(`<${tag} [^>]*?name="${name}"[^>]*?/>`, 'g'), ''));
  }

  private edit(change: (text: string) => string): void {
    writeFileSync(this.file, change(readFileSync(this.file, 'utf8')));
  }
}
