// A synchronous line to the native host in harness/driver/, whose wire.h describes the messages.
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DRIVER_PATH } from '../paths';

export type Field = number | boolean | string | Uint8Array;

function encode(fields: readonly Field[]): Buffer {
  const values = fields.map((field) => (typeof field === 'string' ? Buffer.from(field) : field));
  const length = values.reduce<number>((sum, value) => sum + 8 + (value instanceof Uint8Array ? value.length : 0), 0);
  const message = Buffer.allocUnsafe(4 + length);
  let at = message.writeUInt32LE(length);
  for (const value of values) {
    at = message.writeDoubleLE(value instanceof Uint8Array ? value.length : Number(value), at);
    if (value instanceof Uint8Array) {
      message.set(value, at);
      at += value.length;
    }
  }
  return message;
}

export class Reply {
  private at = 0;

  constructor(private readonly message: Buffer) {}

  number(): number {
    this.at += 8;
    return this.message.readDoubleLE(this.at - 8);
  }

  flag(): boolean {
    return this.number() !== 0;
  }

  bytes(): Uint8Array {
    const length = this.number();
    this.at += length;
    return new Uint8Array(this.message.subarray(this.at - length, this.at));
  }

  text(): string {
    return Buffer.from(this.bytes()).toString();
  }

  list<Item>(read: () => Item): Item[] {
    return Array.from({ length: this.number() }, read);
  }
}

/** Node's own pipes never block, so these are named ones. */
function openPipe(path: string): { readEnd: number; writeEnd: number } {
  execFileSync('mkfifo', [path]);
  const bothEnds = openSync(path, 'r+');
  const pipe = { readEnd: openSync(path, 'r'), writeEnd: openSync(path, 'w') };
  closeSync(bothEnds);
  return pipe;
}

/** One host process. It ends with ours, or on `stop`. */
export class Driver {
  private readonly requests: number;
  private readonly replies: number;
  readonly pid: number | undefined;

  constructor(command: readonly string[] = [DRIVER_PATH], env = process.env) {
    if (command[0] === DRIVER_PATH && !existsSync(DRIVER_PATH))
      throw new Error('The plugins are not built. Run "npm run build".');
    const folder = mkdtempSync(join(tmpdir(), 'foldline-driver-'));
    const input = openPipe(join(folder, 'in'));
    const output = openPipe(join(folder, 'out'));
    rmSync(folder, { recursive: true });
    const child = spawn(command[0], command.slice(1), { stdio: [input.readEnd, output.writeEnd, 'inherit'], env });
    child.unref();
    closeSync(input.readEnd);
    closeSync(output.writeEnd);
    this.pid = child.pid;
    this.requests = input.writeEnd;
    this.replies = output.readEnd;
  }

  ask(fields: readonly Field[]): Reply {
    const request = encode(fields);
    for (let done = 0; done < request.length;) done += writeSync(this.requests, request, done);
    const reply = new Reply(this.read(this.read(4).readUInt32LE()));
    const error = reply.text();
    if (error) throw new Error(`The test host stopped at "${fields[0]}": ${error}.`);
    return reply;
  }

  stop(): void {
    closeSync(this.requests);
    closeSync(this.replies);
  }

  private read(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length;) {
      const count = readSync(this.replies, bytes, done, length - done, null);
      if (count === 0) throw new Error('The test host has died; its last words are on standard error.');
      done += count;
    }
    return bytes;
  }
}
