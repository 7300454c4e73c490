// The entry of the page in the plugin's window.
import { startEditor } from '../../app/start';
import { pluginBridge } from './plugin-bridge';
import { fromBase64 } from './protocol';

declare const ENGINE_BASE64: string;

/** The root font size of theme/tokens.css, in pixels: WebKitGTK applies the host's scale twice to one in `vw` or `vh`. */
function fitPageToWindow(): void {
  document.documentElement.style.fontSize = `${Math.min(innerWidth / 128, innerHeight / 80)}px`;
}

async function main(): Promise<void> {
  fitPageToWindow();
  addEventListener('resize', fitPageToWindow);
  const module = await WebAssembly.compile(fromBase64(ENGINE_BASE64));
  await startEditor(pluginBridge(module), module);
  // For the benchmark. By its second frame the page has been painted.
  requestAnimationFrame(() => requestAnimationFrame(() => performance.mark('usable')));
}

main().catch((error: Error) => {
  const cause =
    error instanceof WebAssembly.CompileError
      ? 'It needs WebAssembly SIMD, which macOS has from Safari 16.4 and WebKitGTK from 2.40, on x86 only with AVX.'
      : error.message;
  const message = Object.assign(document.createElement('p'), { className: 'start-failure', role: 'alert' });
  message.textContent = `Foldline's editor cannot start. ${cause} The sound and the host's own controls work without it.`;
  document.body.append(message);
});
