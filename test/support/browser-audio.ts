// Hears a page from outside: whatever it connects to the loudspeakers is also connected to an analyser.
import type { BrowserContext, Page } from 'playwright-core';

declare const window: { audioTap?: AnalyserNode };

const SILENCE = 1e-4;

export async function tapAudio(context: BrowserContext): Promise<void> {
  await context.addInitScript(() => {
    const connect = AudioNode.prototype.connect;
    AudioNode.prototype.connect = function (this: AudioNode, ...args) {
      if (args[0] instanceof AudioDestinationNode) {
        window.audioTap ??= new AnalyserNode(this.context, { fftSize: 16384 });
        connect.call(this, window.audioTap);
      }
      return connect.apply(this, args);
    };
  });
}

/**
 * Waits until the output has been sounding for the last 16,384 frames, and returns them, left and right averaged.
 * So hold the note, or play one that rings for at least half a second.
 */
export async function hear(page: Page): Promise<{ samples: Float32Array; sampleRate: number }> {
  const heard = await page.waitForFunction(
    (silence) => {
      const tap = window.audioTap;
      if (!tap) return false;
      const samples = new Float32Array(tap.fftSize);
      tap.getFloatTimeDomainData(samples);
      const sounds = (part: Float32Array) => part.some((sample) => Math.abs(sample) > silence);
      const isFull = sounds(samples.subarray(0, 256)) && sounds(samples.subarray(-256));
      return isFull && JSON.stringify({ samples: Array.from(samples), sampleRate: tap.context.sampleRate });
    },
    SILENCE,
    { polling: 20 },
  );
  const { samples, sampleRate } = JSON.parse(await heard.jsonValue());
  return { samples: Float32Array.from(samples), sampleRate };
}

export async function untilSilent(page: Page): Promise<void> {
  await page.waitForFunction(
    (silence) => {
      const samples = new Float32Array(window.audioTap?.fftSize ?? 0);
      window.audioTap?.getFloatTimeDomainData(samples);
      return samples.every((sample) => Math.abs(sample) <= silence);
    },
    SILENCE,
    { polling: 50 },
  );
}

export function peakOf(samples: Float32Array): number {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}
