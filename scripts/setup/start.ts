// npm start: builds and installs the plugins, then plays a demo through the installed CLAP.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import wavefile from 'wavefile';
import { buildAll } from '../build/all';
import { playDemo } from './demo-song';
import { installPlugins } from '../../installer/install-plugins';
import { directionsForPlugins, mentionArmArchive } from '../../installer/other-systems';
import { announce, fail, ROOT } from '../../installer/shell';
import { installSystemPackages } from '../../installer/system-packages';

const SAMPLE_RATE = 48000;
const FULL_SCALE = 2 ** 23 - 1;

function renderDemo(clapPath: string, wavPath: string): void {
  const { left, right } = playDemo(SAMPLE_RATE, { path: clapPath });
  if (!left.some((sample) => sample !== 0)) fail('The plugin was built, but it played only silence.');
  const toIntegers = (samples: Float32Array): Int32Array =>
    Int32Array.from(samples, (sample) => Math.round(Math.max(-1, Math.min(1, sample)) * FULL_SCALE));
  const wav = new wavefile.WaveFile();
  wav.fromScratch(2, SAMPLE_RATE, '24', [toIntegers(left), toIntegers(right)]);
  writeFileSync(wavPath, wav.toBuffer());
}

const directions = directionsForPlugins('node dist/foldline.js play');
if (directions) fail(directions);
mentionArmArchive();
installSystemPackages('build');
buildAll({ strict: false, testTargets: ['foldline_driver'] });

const [clapPath] = installPlugins(join(ROOT, 'build'));

announce('Playing a demo through the plugin');
const wavPath = join(ROOT, 'build', 'demo.wav');
renderDemo(clapPath, wavPath);
console.log(
  `${wavPath}\n\nRescan the plugins in your DAW and load Foldline on an instrument track. docs/manual/README.md has the rest.`,
);
