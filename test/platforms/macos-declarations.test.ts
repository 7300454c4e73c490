// Our Objective-C declarations against the objc2 crates, which are generated from Apple's headers. The stand-ins were
// written with our own declarations in mind, so they would share a mistake.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { ROOT } from '../../harness/paths';

const CRATES = join(ROOT, 'build/tools/bindings/crates');
const withoutComments = (text) => text.replace(/^\s*\/\/.*\n/gm, '');
const rustIn = (folder) =>
  readdirSync(join(CRATES, folder))
    .filter((name) => name.endsWith('.rs'))
    .map((name) => readFileSync(join(CRATES, folder, name), 'utf8'));
const FRAMEWORKS = ['app-kit', 'web-kit', 'foundation', 'core-foundation'].map((name) => `objc2-${name}/src/generated`);
const rust = withoutComments([...FRAMEWORKS, 'objc2/src/ffi'].flatMap(rustIn).join('\n'));
const ours = ['objc.h', 'apple.h']
  .map((name) => withoutComments(readFileSync(join(ROOT, 'plugin-host/editor/macos', name), 'utf8')))
  .join('\n')
  .replace(/\s+/g, ' ');

/** Splits at the commas that no bracket encloses. */
function items(list) {
  const found = [''];
  let depth = 0;
  for (const letter of list.replaceAll('->', '=')) {
    depth += Number('(<'.includes(letter)) - Number(')>'.includes(letter));
    if (letter === ',' && depth === 0) found.push('');
    else found[found.length - 1] += letter;
  }
  return found.map((item) => item.trim()).filter(Boolean);
}

const PLAIN_TYPES = {
  '': 'void',
  bool: 'bool',
  Bool: 'bool',
  NSInteger: 'Integer',
  CFIndex: 'Integer',
  NSUInteger: 'Unsigned',
  CFOptionFlags: 'Unsigned',
  c_ulonglong: 'Unsigned',
  usize: 'Unsigned',
  c_double: 'double',
  NSRect: 'Rect',
  CGRect: 'Rect',
  Sel: 'Selector',
  Imp: 'void*',
  '*mut c_void': 'void*',
  '*const c_char': 'const char*',
  'NonNull<c_char>': 'const char*',
  '*mut CFRunLoopTimerContext': 'TimerContext*',
  CFRunLoopTimerCallBack: 'TimerCallback',
};

/** How we write a type of Rust's. */
function inOurWords(type) {
  const bare = type.replace(/^Option<\s*(.*?),?\s*>$/s, '$1');
  if (bare in PLAIN_TYPES) return PLAIN_TYPES[bare];
  const block = /DynBlock<\s*dyn Fn\((.*)\)/s.exec(bare);
  if (block) return `Block<${items(block[1]).map(inOurWords).join(', ')}>*`;
  if (/^(&|\*mut |\*const |Retained<|Allocated<|NonNull<)/.test(bare)) return 'Id';
  const alias = new RegExp(`pub (?:type ${bare} = |struct ${bare}\\(pub )([\\w:]+)`).exec(rust);
  assert(alias, `${bare} is no known type`);
  return inOurWords(alias[1].replace(/.*::/, ''));
}

/** Of the first function in `text`, without a method's receiver. */
function signatureIn(text) {
  const [, list, result = ''] = /fn \w+\((.*?)\)\s*(?:->\s*([^;{()]+))?[;{]/s.exec(text);
  const params = items(list).filter((param) => !/^(&self|this:|mtm:)/.test(param));
  const types = params.map((param) => inOurWords(param.replace(/^[\w#]+: /, '')));
  return `${inOurWords(result.trim())}(${types.join(', ')})`;
}

test('each method is in its class or protocol, with our types', () => {
  const methods = [...ours.matchAll(/constexpr Method<([^;]+?)> k\w+\{ ?"(\w+)", "([\w:]+)"\}/g)];
  assert.equal(methods.length, ours.split('constexpr Method<').length - 1);
  const blocks = rust.split(/^(?=impl|extern_protocol!)/m);
  for (const [, signature, owner, selector] of methods) {
    const heading = new RegExp(`^(impl(<.*?>)? ${owner}(<.*>)? \\{|\\s*pub unsafe trait ${owner}\\b)`, 'm');
    const text = blocks.filter((block) => block.includes(owner) && heading.test(block)).join('\n');
    const at = text.indexOf(`#[unsafe(method(${selector}))]`);
    assert(at >= 0, `${owner} has no ${selector}`);
    assert.equal(signature, signatureIn(text.slice(at)), selector);
  }
});

test('each function has our types', () => {
  const functions = [...ours.matchAll(/inline const Function<([^;]+?)> k\w+\{ ?k\w+, "(\w+)"\}/g)];
  assert.equal(functions.length, ours.split('inline const Function<').length - 1);
  for (const [, signature, name] of functions) {
    // Where there are two, the last is the system's and the first a wrapper of Rust's.
    const at = rust.lastIndexOf(`fn ${name}(`);
    assert(at >= 0, `there is no ${name}`);
    assert.equal(signature, signatureIn(rust.slice(at, at + 1000)), name);
  }
});

test('each constant has our value', () => {
  const constants = [...ours.matchAll(/constexpr (?:Integer|Unsigned) (\w+) = (\d+);/g)];
  assert(constants.length >= 7);
  for (const [, name, value] of constants) {
    const member = `alias = "${name}"\\)\\]\\s*(?:pub )?const \\w+(?:: Self)? = (?:Self\\()?`;
    const [, number, shift = 0] = new RegExp(`(?:${member}|static ${name}: \\w+ = )(\\d+)(?:<<(\\d+))?`).exec(rust);
    assert.equal(Number(value), Number(number) << Number(shift), name);
  }
  for (const [, name] of ours.matchAll(/"(kCF\w+)"/g)) assert(rust.includes(`pub static ${name}:`), name);
});

test("a timer's context has our fields, in our order", () => {
  const theirs = /pub struct CFRunLoopTimerContext \{(.*?)\n\}/s.exec(rust)[1].match(/(?<=pub )\w+/g);
  assert.deepEqual(/struct TimerContext \{(.*?)\}/.exec(ours)[1].match(/\w+(?=;)/g), theirs);
});
