// npm run clip -- IN OUT.mid: writes the sounds of any file that Foldline reads as a MIDI clip that Ardour can play.
import { resolve } from 'node:path';
import { readSoundFile, reportContents } from '../cli/input';
import { writeOutput } from '../cli/output';
import { reportAll } from '../cli/report';
import { engineModule } from '../lib/engine/node';
import { writeSounds } from '../lib/files';
import { InputError } from '../lib/input-error';
import { parcelClip } from './parcels';
import { fail } from './shell';

// npm runs scripts in the project's folder, and says in INIT_CWD where the user was.
const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? '.', path));
if (paths.length !== 2) fail('Usage: npm run clip -- BANK.syx CLIP.mid');
const [input, output] = paths;

try {
  const contents = readSoundFile(input);
  reportContents(input, contents);
  const { bytes, warnings } = writeSounds(contents.items, 'syx', engineModule, 1);
  await writeOutput(output, [input], (file) => file.writeFile(parcelClip(bytes)));
  reportAll('warning', warnings, output);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  fail(error.message);
}
