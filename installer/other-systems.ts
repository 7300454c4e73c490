// Only Linux builds the plugins from source. Everywhere else they come from an archive, and the user is told how.
import { version } from '../package.json';

const WITHOUT_PLUGINS = 'The command line and the browser version work here already';

function whereFrom(linux: string): string {
  return `It is distributed with Foldline. To make it yourself, run "npm run package" in Foldline's source on Debian 12
for x86-64 (${linux}), and look in build/package.`;
}

function onWindows(processor: string): string {
  const onArm = processor === 'arm64' ? '\nOn Arm, the plugins load only in a DAW that can run x64 plugins.' : '';
  return `On Windows the plugins come ready built, in foldline-${version}-windows-x86_64.zip.
${whereFrom('such as "wsl --install Debian"')}${onArm}

  1. Right-click the zip and choose "Extract All".
  2. Close your DAW.
  3. In the new folder, right-click install.cmd and choose "Run as administrator".
  4. Rescan the plugins in your DAW.

To remove them, run uninstall.cmd in the same way. Your sounds stay.`;
}

function onMacos(): string {
  return `On macOS the plugins come ready built, in foldline-${version}-macos-universal.zip.
${whereFrom('a container will do')}

  1. Double-click the zip.
  2. In Terminal, type "sh" and a space, drag install.command from the new folder into the window, and press Return.
  3. Rescan the plugins in your DAW. Logic and GarageBand load neither CLAP nor VST3.

To remove them, do the same with uninstall.command. Your sounds stay.`;
}

/** How to install and remove the plugins, or undefined where we do that ourselves. `play` starts the browser version. */
export function directionsForPlugins(
  play: string,
  { platform, arch }: { platform: string; arch: string } = process,
): string | undefined {
  if (platform === 'linux' && ['x64', 'arm64'].includes(arch)) return undefined;
  const none = `There are no plugins for ${platform} on ${arch}: they need 64-bit Linux, Windows or macOS.`;
  const directions = platform === 'win32' ? onWindows(arch) : platform === 'darwin' ? onMacos() : none;
  return `${directions}\n${WITHOUT_PLUGINS}: try "${play}".`;
}

export function mentionArmArchive(): void {
  if (process.arch !== 'arm64') return;
  console.log(`The plugins will be built for this Arm processor, which is slow on a small board.
To skip that, unpack foldline-${version}-linux-arm64.tar.gz and run its install.sh.`);
}
