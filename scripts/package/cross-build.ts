import { join } from 'node:path';
import { buildWithCMake } from '../../installer/cmake';
import { ROOT } from '../../installer/shell';

/** Builds with cmake/`toolchain`.cmake. The engine's C, the page and the self-check's take are those of build/. */
export function crossBuild(
  folder: string,
  toolchain: string,
  targets: readonly string[],
  moreOptions: readonly string[] = [],
): void {
  const options = [
    ...['--toolchain', join(ROOT, 'cmake', `${toolchain}.cmake`)],
    `-DFOLDLINE_GENERATED_BUILD=${join(ROOT, 'build')}`,
    ...moreOptions,
  ];
  buildWithCMake(folder, { options, targets });
}
