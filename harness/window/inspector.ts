// Looks into the editor's page through WebKit's inspector, which listens on loopback when the environment asks for it.
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { WebSocket } from 'ws';
import { until, type Desktop, type Point } from './desktop';

export const EDITOR_WINDOW = /^foldline-editor$/;

export async function freeInspectorAddress(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return `127.0.0.1:${port}`;
}

export class Page {
  private readonly answers = new Map();
  private targetId?: string;
  private lastId = 0;

  private constructor(
    private readonly desktop: Desktop,
    private readonly socket: WebSocket,
  ) {
    // The editor's end takes the connection with it.
    socket.on('error', () => undefined);
    socket.on('message', (data) => {
      const { method, params } = JSON.parse(String(data));
      if (method === 'Target.targetCreated' && params.targetInfo.type === 'page')
        this.targetId = params.targetInfo.targetId;
      if (method !== 'Target.dispatchMessageFromTarget') return;
      const answer = JSON.parse(params.message);
      this.answers.set(answer.id, answer);
    });
  }

  /** Waits until the editor is showing. */
  static async connect(desktop: Desktop, address: string): Promise<Page> {
    const path = await until('the inspector', async () => {
      const listing = await fetch(`http://${address}/`).then(
        (response) => response.text(),
        () => '',
      );
      return listing.includes('foldline://editor/') ? listing.match(/\/socket\/\d+\/\d+\/WebPage/)?.[0] : undefined;
    });
    const page = new Page(desktop, new WebSocket(`ws://${address}${path}`));
    await until('the page', () => page.targetId);
    await page.until('document.querySelector("main")');
    return page;
  }

  private async ask(method: string, params: object): Promise<{ value: unknown; objectId?: string }> {
    const id = ++this.lastId;
    const message = JSON.stringify({ id, method, params });
    this.socket.send(
      JSON.stringify({ id, method: 'Target.sendMessageToTarget', params: { targetId: this.targetId, message } }),
    );
    const { result, error } = await until(`an answer to ${method}`, () => this.answers.get(id));
    if (error || result.wasThrown) throw new Error(error?.message ?? result.result.description ?? result.result.value);
    return result.result;
  }

  async evaluate<Value = unknown>(expression: string): Promise<Value> {
    return (await this.ask('Runtime.evaluate', { expression, returnByValue: true })).value as Value;
  }

  /** For an expression that gives a promise. */
  async settle(expression: string): Promise<unknown> {
    const { objectId } = await this.ask('Runtime.evaluate', {
      expression: `(${expression}).catch((error) => { throw error.message; })`,
    });
    return (await this.ask('Runtime.awaitPromise', { promiseObjectId: objectId, returnByValue: true })).value;
  }

  async until(expression: string): Promise<void> {
    await until(expression, () => this.evaluate(`Boolean(${expression})`));
  }

  shows(text: string): Promise<void> {
    return this.until(`document.querySelector(".app").textContent.includes(${JSON.stringify(text)})`);
  }

  showsValue(key: string, value: number): Promise<void> {
    return this.until(
      `Math.abs(document.querySelector('${control(key)}').getAttribute('aria-valuenow') - ${value}) < 1e-3`,
    );
  }

  async valueOf(key: string): Promise<number> {
    return Number(await this.evaluate(`document.querySelector('${control(key)}').getAttribute('aria-valuenow')`));
  }

  /** The middle, on the screen, of the first element that matches and has this text. */
  async find(selector: string, text = ''): Promise<Point> {
    const [across, down] = await until(`${selector} ${text}`, () =>
      this.evaluate<[number, number] | undefined>(`(() => {
      const all = [...document.querySelectorAll(${JSON.stringify(selector)})];
      const box = all.find((element) => element.textContent.includes(${JSON.stringify(text)}))?.getBoundingClientRect();
      return box && [(box.x + box.width / 2) / innerWidth, (box.y + box.height / 2) / innerHeight];
    })()`),
    );
    // After a drop GTK keeps a tiny window of the same name, off the screen.
    const { x, y, width, height } = await until('the editor', async () =>
      (await this.desktop.windows(EDITOR_WINDOW)).find((window) => window.width > 1),
    );
    return { x: Math.round(x + across * width), y: Math.round(y + down * height) };
  }

  async click(selector: string, text = ''): Promise<void> {
    await this.desktop.click(await this.find(selector, text));
  }

  /** Waits for the page to have this size in CSS pixels. */
  hasSize(width: number, height: number): Promise<void> {
    return this.until(`Math.abs(innerWidth - ${width}) <= 1 && Math.abs(innerHeight - ${height}) <= 1`);
  }
}

export function control(key: string): string {
  return `[role=slider][data-param="${key}"]`;
}
