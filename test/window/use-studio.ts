import { afterAll, beforeAll } from 'vitest';
import type { Format } from '../../harness/plugin/plugin-session';
import { Desktop } from '../../harness/window/desktop';
import { Studio, type Options } from '../../harness/window/studio';

/** Gives the tests of a file one desktop, and each a studio on it. */
export function useStudio(): (
  format: Format,
  options: Options,
  body: (studio: Studio) => Promise<void>,
) => Promise<void> {
  let desktop: Desktop;
  beforeAll(async () => void (desktop = await Desktop.start()));
  afterAll(() => desktop.stop());
  return async (format, options, body) => {
    const studio = await Studio.start(desktop, format, options);
    try {
      await body(studio);
    } finally {
      await desktop.release();
      await studio.stop();
    }
  };
}
