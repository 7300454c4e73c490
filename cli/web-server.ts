// Serves the browser version to this computer alone. It answers from memory, so no request can name another file.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { InputError } from '../lib/input-error';
import { explained } from './input';
import { INDEX, type WebFiles } from './web-folder';

const LOOPBACK = '127.0.0.1';
/** Any other name means that some site has pointed its own name at this computer. */
const LOCAL_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** The page carries the rest of its policy itself; these work only as headers. */
const HEADERS = {
  'Cache-Control': 'no-cache',
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

function answer(files: WebFiles, { method, url = '/', headers }: IncomingMessage, response: ServerResponse): void {
  const refuse = (status: number, reason: string): void => {
    response.writeHead(status, { ...HEADERS, Allow: 'GET, HEAD', 'Content-Type': 'text/plain' }).end(`${reason}\n`);
  };
  if (!LOCAL_HOST.test(headers.host ?? '')) return refuse(403, `Foldline answers only as ${LOOPBACK} or localhost.`);
  if (method !== 'GET' && method !== 'HEAD') return refuse(405, 'Foldline only serves files.');
  const name = url.split('?')[0].slice(1) || INDEX;
  const bytes = files.get(name);
  if (!bytes) return refuse(404, 'There is no such file.');
  const type = TYPES[extname(name)] ?? 'application/octet-stream';
  response.writeHead(200, { ...HEADERS, 'Content-Type': type, 'Content-Length': bytes.length }).end(bytes);
}

/** Returns the page's address. Port 0 takes any free port. */
export async function serve(files: WebFiles, port: number): Promise<string> {
  const server = createServer((request, response) => answer(files, request, response));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw explained(error, `Cannot listen on port ${port}`);
    throw new InputError(
      `Port ${port} is in use, perhaps by another "foldline play". End that, or choose another with --port.`,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
