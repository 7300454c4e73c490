// The other end of stand-ins/test-line.h: it shows each stand-in WKWebView's page in Chromium, and plays the user.
import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import type { Browser, Page } from 'playwright-core';

interface View {
  handler: string;
  script: string;
  size: { width: number; height: number };
  page?: Page;
  /** A page gets its orders one after another. */
  work: Promise<unknown>;
}

export class MacDesktop {
  /** By number, until they are freed. */
  readonly views = new Map<number, View>();
  /** All else that the stand-ins have said, as "verb text". */
  readonly heard: string[] = [];
  readonly faults: string[] = [];
  /** False leaves each new page loading for ever. */
  showsPages = true;
  private line?: Socket;
  /** They wait here until the host has connected. */
  private readonly orders = new PassThrough();
  private readonly server: Server = createServer((socket) => {
    this.line = this.orders.pipe(socket);
    // A host that ends with lines unread resets the socket.
    createInterface(socket)
      .on('line', (line) => this.take(line))
      .on('error', () => socket.destroy());
  });

  constructor(private readonly browser: Browser) {}

  async listen(path: string): Promise<void> {
    await once(this.server.listen(path), 'listening');
  }

  order(verb: string, view = 0, text = ''): void {
    this.orders.write(`${verb} ${view} ${Buffer.from(text).toString('base64')}\n`);
  }

  async close(): Promise<void> {
    this.line?.destroy();
    this.server.close();
    for (const view of this.views.values()) await view.work.then(() => view.page?.close());
  }

  private take(line: string): void {
    const [verb, numeral, encoded] = line.split(' ');
    const [number, text] = [Number(numeral), Buffer.from(encoded, 'base64').toString()];
    if (verb === 'frame' && !this.views.has(number))
      this.views.set(number, { handler: '', script: '', size: { width: 0, height: 0 }, work: Promise.resolve() });
    const view = this.views.get(number)!;
    const enqueue = (step: (page?: Page) => unknown): void => {
      view.work = view.work.then(() => step(view.page)).catch((error) => this.faults.push(String(error)));
    };
    if (verb === 'handler' || verb === 'script') view[verb] = text;
    else if (verb === 'frame') {
      const [width, height] = text.split(' ').map(Number);
      view.size = { width, height };
      enqueue((page) => page?.setViewportSize({ width, height }));
    } else if (verb === 'load') enqueue(() => this.showsPages && this.order('fetch', number));
    else if (verb === 'page') enqueue(() => this.show(number, view, text));
    else if (verb === 'run') enqueue((page) => page?.evaluate(text).then(() => this.order('done', number)));
    else if (verb === 'down' || verb === 'up' || verb === 'press') enqueue((page) => page?.keyboard[verb](text));
    else if (verb === 'close') {
      enqueue((page) => page?.close());
      this.views.delete(number);
    } else this.heard.push(`${verb} ${text}`);
  }

  private async show(number: number, view: View, addressAndHtml: string): Promise<void> {
    const [address] = addressAndHtml.split('\n', 1);
    const page = await this.browser.newPage({ viewport: view.size });
    page.on('pageerror', (error) => this.faults.push(String(error)));
    await page.exposeFunction('postToPlugin', (text: string) => this.order('message', number, text));
    const handlers = `{ ${view.handler}: { postMessage: (text) => void postToPlugin(text) } }`;
    await page.addInitScript(`globalThis.webkit = { messageHandlers: ${handlers} };${view.script}`);
    const body = addressAndHtml.slice(address.length + 1);
    await page.route('**', (route) =>
      route.request().url() === address ? route.fulfill({ contentType: 'text/html', body }) : route.abort(),
    );
    await page.goto(address);
    view.page = page;
  }
}
