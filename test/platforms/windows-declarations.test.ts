// Our declarations of WebView2, against those generated from Microsoft's header.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { ROOT } from '../../harness/paths';
import { readBindings, readInterfaces } from './webview2/bindings';

const header = readFileSync(join(ROOT, 'plugin-host/editor/windows/webview2.h'), 'utf8');
const bindings = readBindings();
const interfaces = readInterfaces(bindings);
const structs = [...header.matchAll(/^struct (ICore\w+)\s+: (?:IUnknown|Callback<([^>]*)>) \{\n(.*?)^\};/gms)];

const RUST_TYPES = { LPCWSTR: 'PCWSTR', LPWSTR: 'PWSTR', int: 'i32', int64_t: 'i64', double: 'f64', Color: 'COLOR' };

function inRust(type: string): string {
  if (/^I[A-Z]\w+$/.test(type)) return 'c_void';
  return type.endsWith('*') ? `*mut ${inRust(type.slice(0, -1))}` : (RUST_TYPES[type] ?? type);
}

/** The crate's enumerations are all `i32` inside. */
const plain = ({ name, args }) => ({
  name,
  args: args.map((type) => type.replace('COREWEBVIEW2_COLOR', 'COLOR').replace(/COREWEBVIEW2_\w+/, 'i32')),
});
const listed = (text) => text.split(/,\s*/).filter(Boolean);

test('every interface has the ID, the places and the arguments that Microsoft gave it', () => {
  const checked = { ids: 0, calls: 0, callbacks: 0 };
  for (const [, name, callbackArgs, body] of structs) {
    const { id, methods } = interfaces[name];
    for (const [, declared] of body.matchAll(/guid\("(.*)"\)/g)) {
      assert.equal(declared, id, name);
      checked.ids++;
    }
    if (callbackArgs) {
      assert.deepEqual(methods.slice(3).map(plain), [{ name: 'Invoke', args: listed(callbackArgs).map(inRust) }], name);
      checked.callbacks++;
    }
    for (const [, method, list, slot, passed] of body.matchAll(
      /HRESULT (\w+)\(\s*([^)]*)\)\s*\{\s*return call<(\d+)>\(([^)]*)\)/g,
    )) {
      const args = listed(list).map((argument) => argument.split(' '));
      assert.deepEqual({ name: method, args: args.map(([type]) => inRust(type)) }, plain(methods[slot]), name);
      assert.deepEqual(listed(passed), ['this', ...args.map(([, argument]) => argument)], method);
      checked.calls++;
    }
  }
  const count = (text) => header.split(text).length - 1;
  assert.deepEqual(checked, { ids: count('guid('), calls: count('call<'), callbacks: count('Callback<') });
});

test('the constants and the colour are as Microsoft has them', () => {
  const constants = [...header.matchAll(/constexpr int (\w+) = (\d+);/g)];
  assert.notEqual(constants.length, 0);
  for (const [, name, value] of constants)
    assert.equal(new RegExp(`const ${name}:[^=]*=\\s*\\w+\\((\\d+)i32\\)`).exec(bindings)?.[1], value, name);
  const [, fields] = /pub struct COREWEBVIEW2_COLOR \{([^}]*)\}/.exec(bindings);
  assert(header.includes(`BYTE ${[...fields.matchAll(/(\w): u8/g)].map(([, name]) => name).join(', ')};`));
});
