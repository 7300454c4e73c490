// Turns the engine into C with wasm2c, tunes that, and writes it once whole and once as only what `render` needs, for a
// second build on newer processors. Results stay those of the Wasm, bit for bit.
//   native-engine.ts ENGINE.wasm FOLDER    writes engine.h, whole.c and render.c
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../../installer/shell';
import { builtInPresets } from '../../lib/preset';

/** The definition of a function of the module, with its name and its body. */
const DEFINITION = /^\w+ (w2c_engine_\w+)\(w2c_engine\* instance[^\n]*\{\n([\s\S]*?)^\}/gm;
/** A load or store: its kind, its memory, the variable part of its address and the constant part. */
const ACCESS =
  /\b((?:i32|i64|f32|f64|v128)_(?:load|store)|i32_load(?:8|16)_u|i32_store(?:8|16))_default32\(([^,]+), \(u64\)\((\w+)\)(?: \+ (\d+))?u?/g;

/** See dsp/render/kernel.ts. */
const READ_OF_DOUBLING = /= instance->w2c_\w*hasDoubleVectors\w*;/g;

/** The functions that can call themselves. Without these, the depth of the stack is bounded anyway. */
function recursiveFunctions(source: string): Set<string> {
  const callees = new Map(
    [...source.matchAll(DEFINITION)].map(([, name, body]) => [name, body.match(/w2c_engine_\w+/g) ?? []]),
  );
  if (/= CALL_INDIRECT|^ +CALL_INDIRECT/m.test(source)) return new Set(callees.keys());
  return new Set(
    [...callees.keys()].filter((name) => {
      const reached = new Set<string>(callees.get(name));
      for (const callee of reached) callees.get(callee)?.forEach((next) => reached.add(next));
      return reached.has(name);
    }),
  );
}

function tuned(source: string): string {
  const recursive = recursiveFunctions(source);
  return source
    .replace(DEFINITION, (definition, name: string) => {
      const plain = definition
        .replace(ACCESS, (_, kind, memory, base, offset = 0) => `${kind}_fixed(${memory}, ${base}, ${offset}u`)
        // These wrappers only preserve the payload of a NaN, which the engine never reads.
        .replace(/\bwasm_quietf?\(/g, '(')
        .replace(/\bwasm_(fabsf?)\(/g, '$1(');
      return recursive.has(name) ? plain : plain.replace(/^ *FUNC_(PRO|EPI)LOGUE;\n/gm, '');
    })
    .replace('#include "engine.h"', '#include "engine.h"\n#include "fixed-memory.h"');
}

/** Each function that asks whether its vectors are double gets them so, from plugin-host/wasm-runtime/double-vectors.h. */
function withDoubleVectors(source: string): string {
  return source
    .replace(DEFINITION, (definition) =>
      definition.match(READ_OF_DOUBLING)
        ? definition.replace(READ_OF_DOUBLING, '= 1;').replace(/\bsimde_wasm_|\b(?=v128)/g, 'doubled_')
        : definition,
    )
    .replace('#include "fixed-memory.h"', '#include "double-vectors.h"');
}

function renderRenamed(source: string, name: string): string {
  if (!source.includes('u32 w2c_engine_render(')) throw new Error('wasm2c wrote no w2c_engine_render.');
  return source.replace('u32 w2c_engine_render(', `u32 ${name}(`);
}

/** With all other exports static and renamed, the compiler drops them and all that only they use. */
function withoutExports(source: string): string {
  const exported =
    /^(\/\* export: '\w+' \*\/\n)([\w*]+ )(w2c_engine_\w+)|^void (wasm2c_engine_\w+)|^(wasm_rt_func_type_t) (wasm2c_engine_\w+)/gm;
  return source.replace(exported, (whole) => whole.replace(/([\w*]+) (\w+)$/, 'static inline $1 unused_$2'));
}

/** wasm2c drops custom sections. plugin-host/core/preset-reader.cpp reads this table. */
function presetTable(module: WebAssembly.Module): string {
  const rows = builtInPresets(() => module).map(
    ({ info, bytes }) => `{${JSON.stringify(info.name)}, ${JSON.stringify(new TextDecoder().decode(bytes))}},\n`,
  );
  return `const char* const foldline_presets[][2] = {\n${rows.join('')}{0, 0}};\n`;
}

const [wasm, folder] = process.argv.slice(2).map((path) => resolve(path));
const untuned = join(folder, 'engine.c');
mkdirSync(folder, { recursive: true });
run(process.execPath, ['node_modules/wabt/bin/wasm2c', wasm, '--module-name', 'engine', '--output', untuned]);
const source = tuned(readFileSync(untuned, 'utf8'));
rmSync(untuned);
const presets = presetTable(new WebAssembly.Module(readFileSync(wasm)));
const single = source.replace(READ_OF_DOUBLING, '= 0;');
writeFileSync(join(folder, 'whole.c'), renderRenamed(single, 'foldline_render_baseline') + presets);
writeFileSync(
  join(folder, 'render.c'),
  withoutExports(renderRenamed(withDoubleVectors(source), 'foldline_render_avx2')),
);
