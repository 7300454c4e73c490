// Web MIDI with no hardware. The inputs are "Keys" and "Loop"; the outputs are "VZ" and "Loop", which returns all it gets.
import type { BrowserContext, Page } from 'playwright-core';

export interface MidiMock {
  /** With "prompt" the user agrees when asked; "missing" is a browser without Web MIDI. */
  permission: 'granted' | 'prompt' | 'denied' | 'no-sysex' | 'missing';
}

export interface SentMessage {
  port: string;
  bytes: number[];
  timeMs: number;
}

declare const window: {
  midiMock: {
    inputs: Map<string, MIDIInput>;
    sent: SentMessage[];
    plug(name: string): void;
    unplug(name: string): void;
  };
};

export async function mockMidi(context: BrowserContext, mock: MidiMock): Promise<void> {
  await context.addInitScript(({ permission }) => {
    if (permission === 'missing') return void delete Navigator.prototype.requestMIDIAccess;
    const sent = [];
    const input = (name) => [name, { name, state: 'connected', onmidimessage: null }];
    const inputs = new Map(['Keys', 'Loop'].map(input));
    const outputs = new Map(
      ['VZ', 'Loop'].map((name) => [
        name,
        {
          name,
          state: 'connected',
          send(bytes, timeMs = performance.now()) {
            sent.push({ port: name, bytes: Array.from(bytes), timeMs });
            if (name === 'Loop') setTimeout(() => inputs.get(name).onmidimessage?.({ data: Uint8Array.from(bytes) }));
          },
        },
      ]),
    );
    const access = { inputs, outputs, sysexEnabled: permission !== 'no-sysex', onstatechange: null };
    const allows = (sysex) => permission !== 'denied' && (!sysex || access.sysexEnabled);
    Navigator.prototype.requestMIDIAccess = async ({ sysex } = {}) => {
      if (!allows(sysex)) throw new DOMException('Permission denied', 'NotAllowedError');
      return access;
    };
    navigator.permissions.query = async ({ sysex }) => ({
      state: permission === 'prompt' ? 'prompt' : allows(sysex) ? 'granted' : 'denied',
    });
    window.midiMock = {
      inputs,
      sent,
      plug(name) {
        inputs.set(...input(name));
        access.onstatechange?.();
      },
      unplug(name) {
        inputs.get(name).state = 'disconnected';
        access.onstatechange?.();
      },
    };
  }, mock);
}

/** Plays messages into an input, once the page listens to it. */
export async function midiIn(page: Page, messages: ArrayLike<number>[], port = 'Keys'): Promise<void> {
  await page.waitForFunction((name) => Boolean(window.midiMock.inputs.get(name).onmidimessage), port);
  await page.evaluate(
    ([name, json]) => {
      for (const bytes of JSON.parse(json))
        window.midiMock.inputs.get(name).onmidimessage({ data: Uint8Array.from(bytes) });
    },
    [port, JSON.stringify(messages.map((message) => Array.from(message)))],
  );
}

/** Waits until the page has sent `count` messages since the last call, and takes all that it has. */
export async function midiOut(page: Page, count: number): Promise<SentMessage[]> {
  await page.waitForFunction((least) => window.midiMock.sent.length >= least, count);
  return JSON.parse(await page.evaluate(() => JSON.stringify(window.midiMock.sent.splice(0))));
}

/** Connects a new input while the page is open. */
export async function plugMidi(page: Page, name: string): Promise<void> {
  await page.evaluate((port) => window.midiMock.plug(port), name);
}

export async function unplugMidi(page: Page, name: string): Promise<void> {
  await page.evaluate((port) => window.midiMock.unplug(port), name);
}
