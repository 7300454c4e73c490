// WebView2's interfaces as Microsoft declares them, from a crate that is generated from its header.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD } from '../../../harness/paths';

export interface Interface {
  id: string;
  base: string;
  /** The whole table, from IUnknown on. The arguments are Rust types, without their paths and without `this`. */
  methods: { name: string; args: string[] }[];
}

export const readBindings = (): string =>
  readFileSync(join(BUILD, 'tools/bindings/crates/webview2-com-sys/src/bindings.rs'), 'utf8');

export function readInterfaces(source = readBindings()): Record<string, Interface> {
  const tables = new Map(
    [...source.matchAll(/pub struct (\w+)_Vtbl \{\s*pub base__: ([\w:]+)_Vtbl,([^}]*)\}/g)].map(([, name, ...rest]) => [
      name,
      rest,
    ]),
  );
  function methodsOf(name: string): Interface['methods'] {
    if (!tables.has(name)) return ['QueryInterface', 'AddRef', 'Release'].map((name) => ({ name, args: [] }));
    const [base, body] = tables.get(name);
    const own = [...body.matchAll(/pub (\w+):\s*unsafe extern "system" fn\(([^)]*)\)/g)].map(([, name, list]) => ({
      name,
      args: list
        .split(',')
        .map((type) => type.trim().replace(/\w+::/g, ''))
        .filter(Boolean)
        .slice(1),
    }));
    return [...methodsOf(base), ...own];
  }
  return Object.fromEntries(
    [...source.matchAll(/define_interface!\(\s*(\w+),\s*\w+,\s*0x(\w+)/g)].map(([, name, id]) => [
      name,
      { id: id.replaceAll('_', '-'), base: tables.get(name)[0], methods: methodsOf(name) },
    ]),
  );
}
