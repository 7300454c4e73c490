// The README.txt of each archive.
import { outputOf } from '../../installer/shell';
import { OLDEST_MACOS } from './macos-tools';

const ABOUT = `A replica of the Casio VZ-1 and VZ-10M synthesizers, as a CLAP and a VST3 instrument.
It comes with 64 voices and 64 operations, and plays the instrument's own SysEx dumps.`;
const FOOT = `docs/manual/README.md is the place to start in the manual.
Foldline is under the MIT licence (LICENSE); see also THIRD-PARTY-NOTICES.md.`;
const X86_NEEDS = 'An x86-64 processor with SSE4.2';

function selfCheck(howToStart: string): string {
  return `If something does not work, ${howToStart}.
It plays both plugins silently, opens their editors for a moment, and writes
self-check-report.txt in this folder. Please send us that file.`;
}

/** The newest version of `library`'s symbols, such as GLIBC's, that any of the binaries asks for. */
function newestNeeded(library: string, binaries: readonly string[]): string {
  const needs = outputOf('readelf', ['--version-info', ...binaries]) ?? '';
  const versions = [...needs.matchAll(new RegExp(`Name: ${library}_([\\d.]+)`, 'g'))].map(([, version]) => version);
  if (versions.length === 0) throw new Error(`readelf found no version of ${library} in ${binaries.join(', ')}.`);
  return versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1)!;
}

export function linuxReadme(version: string, processor: string, binaries: readonly string[]): string {
  const isX86 = processor === 'x86_64';
  const tested = isX86
    ? ''
    : '\nThis build was tested under QEMU, not on Arm hardware, and its editor was never run.\n';
  return `Foldline ${version} for Linux

${ABOUT}

    ./install.sh              installs both plugins for you, in ~/.clap and ~/.vst3
    ./install.sh --uninstall  removes them, and keeps your sounds

Then rescan the plugins in your DAW and load Foldline on an instrument track. Each plugin is
complete in itself, so you can also copy it to any folder that your DAW scans.
${tested}
${selfCheck('run ./foldline-self-check')}

It needs:
  - ${isX86 ? `${X86_NEEDS}, and AVX for the editor` : 'A 64-bit Arm processor and system'}
  - glibc ${newestNeeded('GLIBC', binaries)} or later, and a libstdc++ with GLIBCXX_${newestNeeded('GLIBCXX', binaries)}
  - For the editor only: X11 or XWayland, GLib 2.74 and WebKitGTK 4.1, version 2.40 or later
    (libwebkit2gtk-4.1-0 on Debian)

${FOOT}
`;
}

export function macReadme(version: string): string {
  return `Foldline ${version} for macOS: a preview

${ABOUT}

To install:
  1. Open Terminal, which is in Applications > Utilities.
  2. Type  sh  and a space.
  3. Drag install.command from this folder into the Terminal window, and press Return.
  4. Restart your DAW, let it rescan its plugins, and load Foldline on an instrument track.

This copies the plugins to ~/Library/Audio/Plug-Ins/CLAP and VST3, and lifts their quarantine.
They are not notarised by Apple, so macOS refuses a double click on the script, and plugins
that you copy by hand until you run:  xattr -dr com.apple.quarantine PLUGIN

To uninstall, do the same with uninstall.command. Your sounds, in
~/Library/Application Support/foldline, stay.

These plugins have never run on a Mac, only against stand-ins for macOS. Save your work first.
${selfCheck('do the same with self-check.command')}

It needs:
  - macOS ${parseInt(OLDEST_MACOS)} or later, on Apple silicon or Intel
  - For the editor only: Safari 16.4 or later
  - A DAW that loads CLAP or VST3. There is no Audio Unit, so not Logic or GarageBand

${FOOT}
`;
}

export function windowsReadme(version: string): string {
  return `Foldline ${version} for Windows, whose editor is a preview

${ABOUT}

To install:
  1. Right-click the zip and choose "Extract All", and close your DAW.
  2. In the new folder, right-click install.cmd and choose "Run as administrator".
     Foldline is not signed, so Windows may warn: choose "More info", then "Run anyway".
  3. Rescan the plugins in your DAW, and load Foldline on an instrument track.

This copies Foldline.clap and Foldline.vst3 to the folders CLAP and VST3 in
C:\\Program Files\\Common Files, which you can also do by hand. To uninstall, run uninstall.cmd
in the same way. Your sounds, in %LOCALAPPDATA%\\foldline\\library, stay.

These plugins have never run on Windows itself, only under Wine, and their editor only
against a stand-in for WebView2. Save your work first.

${selfCheck('double-click foldline-self-check.exe')}

It needs:
  - ${X86_NEEDS}, and a 64-bit DAW
  - Windows 10 or 11
  - For the editor only: the Microsoft Edge WebView2 Runtime, which most computers have.
    If it is missing, the plugin's window says where to get it

${FOOT}
`.replaceAll('\n', '\r\n');
}
