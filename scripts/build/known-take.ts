// Writes what the self-check plays, and the checksums of what the Wasm makes of it, as a C++ header. The arguments are
// the engine's path and the header's.
import { readFileSync, writeFileSync } from 'node:fs';
import { Engine } from '../../lib/engine/engine';
import { renderEvents } from '../../lib/engine/render';

const SAMPLE_RATE = 48000;
const PART_FRAMES = 12000;
const PROGRAMS = [0, 9, 18, 27, 36, 45, 54, 63];

const [enginePath, headerPath] = process.argv.slice(2);

const messages = PROGRAMS.flatMap((program, part) => {
  const start = part * PART_FRAMES;
  const chord = [48, 55, 64].map((key) => key + 2 * part);
  return [
    { frame: start, midi: [0xc0, program] },
    ...chord.map((key) => ({ frame: start + 1000, midi: [0x90, key, 100] })),
    ...chord.map((key) => ({ frame: start + 9000, midi: [0x80, key, 0] })),
  ];
});
const engine = new Engine(new WebAssembly.Module(readFileSync(enginePath)), SAMPLE_RATE);
const { left, right } = renderEvents(engine, messages, { frames: PROGRAMS.length * PART_FRAMES });

/** FNV-1a on whole samples, as in harness/self-check/main.cpp. */
function checksum(firstFrame: number): number {
  const samples = new Float32Array(2 * PART_FRAMES).map((_, at) => (at % 2 ? right : left)[firstFrame + (at >> 1)] + 0);
  if (samples.every((sample) => sample === 0)) throw new Error('A part of the self-check is silent.');
  return new Uint32Array(samples.buffer).reduce((sum, bits) => Math.imul(sum ^ bits, 0x01000193) >>> 0, 0x811c9dc5);
}

writeFileSync(
  headerPath,
  `#pragma once
#include <cstdint>
#include <vector>
struct KnownMessage { uint32_t frame; std::vector<uint8_t> bytes; };
constexpr uint32_t kSampleRate = ${SAMPLE_RATE};
constexpr uint32_t kPartFrames = ${PART_FRAMES};
const std::vector<KnownMessage> kMessages{${messages.map(({ frame, midi }) => `{${frame}, {${midi.join()}}}`).join()}};
const std::vector<uint32_t> kChecksums{${PROGRAMS.map((_, part) => checksum(part * PART_FRAMES)).join()}};
`,
);
