// docs/development/testing.md says what each project needs.
import { availableParallelism } from 'node:os';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** Only against hangs: speed belongs in the benchmark. */
const TIMEOUT_MS = 10 * 60_000;

const claimed: string[] = [];

/** A file belongs to the first project that names it. */
function project(name: string, patterns: string[], options = {}): TestProjectInlineConfiguration {
  const exclude = [...claimed];
  const include = patterns.map((pattern) => `test/${pattern}.test.ts`);
  claimed.push(...include);
  return { extends: true, test: { name, include, exclude, ...options } };
}

/** These compile and install, which would starve the others, so they have their own turn. */
function archiveProject(name: string): TestProjectInlineConfiguration {
  return project(name, [`${name}/*`], { globalSetup: `test/${name}/make-archive.ts`, sequence: { groupOrder: 1 } });
}

// These three run only from their npm scripts, which set up what they need.
const toolchains = project('toolchains', ['hosts/toolchains/*']);
const platforms = project('platforms', ['platforms/*']);
const sanitized = project('sanitized', ['realtime/sanitized/*'], {
  // A sanitizer's own libraries and memory are not the plugin's footprint.
  include: ['test/realtime/{editor,traps,sanitized/*}.test.ts', 'test/plugin/!(footprint).test.ts'],
});

export default defineConfig({
  test: {
    testTimeout: TIMEOUT_MS,
    hookTimeout: TIMEOUT_MS,
    maxWorkers: Number(process.env.CMAKE_BUILD_PARALLEL_LEVEL) || availableParallelism(),
    // Tests load the built engine and plugins, which no import leads to.
    forceRerunTriggers: ['**/package.json', '**/vitest.config.ts', '**/dist/engine.wasm'],
    projects: [
      ...(process.env.FOLDLINE_TOOLCHAINS ? [toolchains] : []),
      ...(process.env.FOLDLINE_PLATFORMS ? [platforms] : []),
      ...(process.env.FOLDLINE_SANITIZED ? [sanitized] : []),
      project('browser', ['browser/*', 'editor/*-page', 'editor/controls', 'design/*-page']),
      project('unit', ['editor/*', 'files/*', 'lint/*', 'cz/reading', 'validate/calibration-file']),
      project('system', ['window/*', 'hosts/*', 'realtime/*', 'fuzz/*', 'docs/*']),
      archiveProject('install'),
      archiveProject('windows'),
      project('plugin', ['**/*']),
    ],
  },
});
