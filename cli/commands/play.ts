import { spawn } from 'node:child_process';
import { Option, type Command } from 'commander';
import { integerBetween } from '../arguments';
import { report } from '../report';
import { readWebFolder, writeWebFolder } from '../web-folder';
import { serve } from '../web-server';

interface PlayOptions {
  port: number;
  open: boolean;
  out?: string;
}

/** A browser keeps each port's data apart, so the default must never change. */
const DEFAULT_PORT = 1988;

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

function openInBrowser(address: string): void {
  const [command, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  const giveUp = (): void => report('note', 'No browser could be started. Open the address yourself.');
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', giveUp)
    .on('exit', (status) => status && giveUp())
    .unref();
}

async function play({ port, open, out }: PlayOptions): Promise<void> {
  const files = readWebFolder();
  if (out !== undefined) return writeWebFolder(files, out);
  const address = await serve(files, port);
  process.stdout.write(`Foldline is at ${address} (Ctrl+C ends it)\n`);
  if (open) openInBrowser(address);
}

export function addPlayCommand(program: Command): void {
  program
    .command('play')
    .description('play and edit in a browser, with Web MIDI')
    .option('--port <number>', 'the port on 127.0.0.1; 0 takes any free one', integerBetween(0, 65535), DEFAULT_PORT)
    .option('--no-open', 'do not start a browser')
    .addOption(
      new Option('-o, --out <folder>', 'write the page as a static folder instead of serving it').conflicts('port'),
    )
    .action(play);
}
