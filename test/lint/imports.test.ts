// The lint rules on imports, tried with faults planted in the project's own files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { test } from 'vitest';
import { ROOT } from '../../harness/paths';

const eslint = new ESLint({ cwd: ROOT, ruleFilter: ({ ruleId }) => ruleId.startsWith('imports/') });

async function faults(file, planted) {
  const filePath = join(ROOT, file);
  const [{ messages }] = await eslint.lintText(`${planted}\n${readFileSync(filePath, 'utf8')}`, { filePath });
  return messages.map(({ message }) => message).join('\n');
}

test.each([
  ['cli/wav.ts', "import '../scripts/build/all';", 'cli may not import scripts'],
  ['bench/report.ts', "import '../test/support/measure';", 'bench may not import test'],
  ['scripts/build/all.ts', "await import('../../test/support/dumps');", 'scripts may not import test'],
  ['lib/text.ts', "export * from '../ui/model/signal';", 'lib may not import ui'],
  ['ui/model/signal.ts', "import type {} from '../../cli/wav';", 'ui may not import cli'],
  ['dsp/voice/shape.ts', "import '../render/halfband';", 'voice may not import render'],
  ['dsp/voice/shape.ts', "import '../attic/old';", 'attic has no place'],
  ['ui/model/signal.ts', "import './notices';", 'circle: ui/model/notices.ts > ui/model/signal.ts'],
  ['ui/model/midi-learn.ts', "import type { Editor } from './editor';", 'circle: ui/model/editor.ts'],
])('%s may not say %s', async (file, planted, expected) => {
  assert.equal(await faults(file, ''), '');
  const found = await faults(file, planted);
  assert.ok(found.includes(expected), found);
});
