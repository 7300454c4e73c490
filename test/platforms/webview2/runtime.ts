// The browser's part of the stand-in for WebView2 (stand-in/runtime.cpp): it shows each view in Chromium.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { createInterface } from 'node:readline';
import type { Browser, Page } from 'playwright-core';

const DOCUMENT_CONTEXT = 1;
const OTHER_CONTEXT = 16;

export class View {
  /** The arguments of the last call of each method. */
  readonly calls = {};
  /** The objects that the plugin still holds. */
  objects = 0;
  page?: Page;
  /** The calls are carried out in order. */
  turn: Promise<unknown> = Promise.resolve();

  constructor(
    /** Gives what the plugin's handler has left in the event, or else `value`. */
    readonly raise: (event: string, value?: unknown) => Promise<unknown>,
  ) {}
}

export class StandInRuntime {
  readonly views = new Map<number, View>();
  readonly faults: string[] = [];
  /** Without it the views start, but load nothing. */
  browser?: Browser;
  /** Gives the HRESULT of a call that finishes later, and may take its time. */
  outcome: (call: string) => number | Promise<number> = () => 0;
  private readonly server = createServer((socket) => this.serve(socket));
  private readonly sockets: Socket[] = [];

  /** Returns the port. */
  async listen(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return (this.server.address() as AddressInfo).port;
  }

  get newest(): View | undefined {
    return [...this.views.values()].at(-1);
  }

  async stop(): Promise<void> {
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
    for (const view of this.views.values()) await view.page?.close();
  }

  private serve(socket: Socket): void {
    this.sockets.push(socket.setNoDelay());
    const say = (order) => socket.write(`${JSON.stringify(order)}\n`);
    const waiting = [];
    const lines = createInterface(socket);
    // A host that ends resets its connection.
    lines.on('error', () => socket.destroy());
    lines.on('line', (line) => {
      const { view: number, call, value, ticket } = JSON.parse(line);
      const raise = (event, value = null) =>
        new Promise((resolve) => say({ view: number, event, value, ticket: waiting.push(resolve) - 1 }));
      if (!this.views.has(number)) this.views.set(number, new View(raise));
      const view = this.views.get(number);
      if (call === 'answer') return waiting[ticket](value);
      if (call === 'made' || call === 'freed') return (view.objects += call === 'made' ? 1 : -1);
      view.calls[call] = value;
      view.turn = view.turn.then(async () => {
        await this.carryOut(view, call, value).catch((error) => {
          if (!('Close' in view.calls) && !socket.destroyed) this.faults.push(error.message);
        });
        if (ticket) say({ ticket, result: await this.outcome(call) });
      });
    });
  }

  private async carryOut(view: View, call: string, value): Promise<void> {
    if (call === 'Navigate' && this.browser) await this.load(view, value[0]);
    if (call === 'SetBounds') await view.page?.setViewportSize(sizeOf(view));
    if (call === 'ExecuteScript') await view.page?.evaluate(`${value};0`);
    if (call === 'Close') await view.page?.close();
  }

  private async load(view: View, address: string): Promise<void> {
    const [deviceScaleFactor] = view.calls['SetRasterizationScale'];
    const page = await this.browser.newPage({ viewport: sizeOf(view), deviceScaleFactor });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => this.faults.push(error.message));
    await page.exposeFunction('postJson', (json) => void view.raise('WebMessageReceived', json));
    await page.addInitScript(`(globalThis.chrome ??= {}).webview = { postMessage: (m) => postJson(JSON.stringify(m)) };
      ${view.calls['AddScriptToExecuteOnDocumentCreated']}`);
    // No request leaves the browser.
    await page.route('**/*', async (route) => {
      const isDocument = route.request().isNavigationRequest();
      if (isDocument && (await view.raise('NavigationStarting'))) return route.abort('aborted');
      const response = await view.raise('WebResourceRequested', isDocument ? DOCUMENT_CONTEXT : OTHER_CONTEXT);
      const { status, headers, body } = response as { status: number; headers: string; body: string };
      await route.fulfill({ status, body, contentType: /^Content-Type: (.*)/m.exec(headers)?.[1] });
    });
    view.page = page;
    await page.goto(address, { waitUntil: 'commit' });
  }
}

function sizeOf({ calls }: View) {
  const [[, , right, bottom]] = calls['SetBounds'];
  const [scale] = calls['SetRasterizationScale'];
  return { width: Math.round(right / scale), height: Math.round(bottom / scale) };
}
