// The README.txt of each archive.
import { outputOf } from '../../installer/shell';

const ABOUT = `A replica of the Casio VZ-1 and VZ-10M synthesizers, as a CLAP and a VST3 instrument.
It comes with 64 voices and 64 operations, and plays the instrument's own SysEx dumps.`;
const FOOT = `docs/manual/README.md is the place to start in the manual.
Foldline is under the MIT licence (LICENSE); see also THIRD-PARTY-NOTICES.md.`;
const X86_NEEDS = 'An x86-64 processor with SSE4.2';

/** The newest version of `library`'s symbols, such as GLIBC's, that any of the binaries asks for. */
function newestNeeded(library: string, binaries: readonly string[]): string {
  const needs = outputOf('readelf', ['--version-info', ...binaries]) ?? '';
  const versions = [...needs.matchAll(new RegExp(`Name: ${library}_([\\d.]+)`, 'g'))].map(([, version]) => version);
  if (versions.length === 0) throw new Error(`readelf found no version of ${library} in ${binaries.join(', ')}.`);
  return versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1)!;
}

export function linuxReadme(version: string, binaries: readonly string[]): string {
  const processor = process.arch === 'x64' ? `${X86_NEEDS}, and AVX for the editor` : `An ${process.arch} processor`;
  return `Foldline ${version} for Linux

${ABOUT}

    ./install.sh              installs both plugins for you, in ~/.clap and ~/.vst3
    ./install.sh --uninstall  removes them, and keeps your sounds

Then rescan the plugins in your DAW and load Foldline on an instrument track. Each plugin is
complete in itself, so you can also copy it to any folder that your DAW scans.

It needs:
  - ${processor}
  - glibc ${newestNeeded('GLIBC', binaries)} or later, and a libstdc++ with GLIBCXX_${newestNeeded('GLIBCXX', binaries)}
  - For the editor only: X11 or XWayland, GLib 2.74 and WebKitGTK 4.1, version 2.40 or later
    (libwebkit2gtk-4.1-0 on Debian)

${FOOT}
`;
}

export function windowsReadme(version: string): string {
  return `Foldline ${version} for Windows

${ABOUT}

Close your DAW, and copy
    the file Foldline.clap    to C:\\Program Files\\Common Files\\CLAP
    the folder Foldline.vst3  to C:\\Program Files\\Common Files\\VST3
Then rescan the plugins and load Foldline on an instrument track. To uninstall, delete the two.

These plugins have no editor. Your DAW shows every parameter in its own controls, and
dumps come in as SysEx on the track. They were tested under Wine, not on Windows itself.

It needs:
  - ${X86_NEEDS}, and a 64-bit DAW

${FOOT}
`.replaceAll('\n', '\r\n');
}
