// iPlug2's web messages, as far as the page and the plugin use them. plugin-host/editor/protocol.h is the other side.

export enum PageTag {
  Connect = 1,
  Command,
  Mark,
  OpenMenu,
  ChooseFromMenu,
}

export enum PluginTag {
  Image = 1,
  Monitor,
  Complaint,
  HostMenu,
}

export const NO_CONTROL = -1;

export type FileRequest =
  | { action: 'list' | 'open' }
  | { action: 'read' | 'remove' | 'readDropped'; name: string }
  | { action: 'write' | 'save'; name: string; data: string; replace?: boolean };

/** Values are 0 to 1, and `data` is Base64. */
export type PageMessage =
  | { msg: 'BPCFUI' | 'EPCFUI'; paramIdx: number }
  | { msg: 'SPVFUI'; paramIdx: number; value: number }
  | { msg: 'SMMFUI'; statusByte: number; dataByte1: number; dataByte2: number }
  | { msg: 'SSMFUI'; data: string }
  | { msg: 'SAMFUI'; msgTag: PageTag; ctrlTag: typeof NO_CONTROL; data: string }
  | ({ msg: 'SKPFUI'; keyCode: number; utf8: string; code: string } & Record<'S' | 'C' | 'A' | 'M' | 'isUp', boolean>)
  | ({ msg: 'FILE'; id: number } & FileRequest);

/** The global functions that the plugin calls. */
export interface PluginCalls {
  SPVFD(paramIdx: number, value: number): void;
  SAMFD(msgTag: PluginTag, size: number, data: string): void;
}

declare function IPlugSendMsg(message: PageMessage): void;

export function send(message: PageMessage): void {
  IPlugSendMsg(message);
}

export function listen(calls: PluginCalls): void {
  Object.assign(globalThis, calls);
}

/** Few enough to be the arguments of one call. */
const BYTES_PER_PIECE = 8192;

export function toBase64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE)
    text += String.fromCharCode(...bytes.subarray(at, at + BYTES_PER_PIECE));
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
