import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JOBS } from '../../installer/cmake';
import { ROOT } from '../../installer/shell';

function isClean(file: string): Promise<boolean> {
  return new Promise((resolve) => {
    execFile(
      'clang-tidy',
      ['-p', 'build', '--quiet', file],
      { cwd: ROOT, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => {
        if (error) console.error(stdout || stderr || error.message);
        resolve(!error);
      },
    );
  });
}

/** Checks all the C++ that the build compiles, with the checks in .clang-tidy. */
export async function clangTidyPasses(): Promise<boolean> {
  const commands: { file: string }[] = JSON.parse(readFileSync(join(ROOT, 'build', 'compile_commands.json'), 'utf8'));
  const files = [...new Set(commands.map(({ file }) => file))].filter((file) => file.endsWith('.cpp'));
  console.log(`${files.length} files`);
  let clean = true;
  const work = async (): Promise<void> => {
    for (let file; (file = files.pop());) clean = (await isClean(file)) && clean;
  };
  await Promise.all(Array.from({ length: JOBS }, work));
  return clean;
}
