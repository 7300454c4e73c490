// Decides which keys are the editor's shortcuts, which are the focused control's, and which are the host's.
import { isTextField } from '../controls';
import type { Editor } from '../model/editor';

const NAVIGATION_KEYS = ['Tab', 'Shift', 'Control', 'Alt', 'Meta', 'ContextMenu'];

function isActivatable(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('button, input, select, a, summary');
}

function runShortcut(editor: Editor, event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase();
  const hasCommand = event.ctrlKey || event.metaKey;
  if (hasCommand && key === 'z' && !event.shiftKey) editor.undo();
  else if (hasCommand && (key === 'y' || key === 'z')) editor.redo();
  else if (key === 'escape' && editor.learn.request.value) editor.learn.request.value = undefined;
  else return false;
  return true;
}

export function routeKeys(editor: Editor): void {
  const { bridge } = editor;
  /** The host gets a release for each press that it got, and for no other. */
  const heldForHost = new Set<string>();
  const giveToHost = (event: KeyboardEvent): void => {
    if (!bridge.unusedKey) return;
    heldForHost.add(event.code);
    event.preventDefault();
    event.stopPropagation();
    bridge.unusedKey(event);
  };

  // The space bar starts the host's transport, unless someone has come to a button by keyboard in order to press it.
  let navigatesByKeyboard = false;
  window.addEventListener('pointerdown', () => (navigatesByKeyboard = false), true);
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'Tab') navigatesByKeyboard = true;
      if (event.key === ' ' && !isTextField(event.target) && !navigatesByKeyboard) giveToHost(event);
    },
    true,
  );

  window.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || isTextField(event.target) || NAVIGATION_KEYS.includes(event.key)) return;
    if (runShortcut(editor, event)) return event.preventDefault();
    const pressesButton = (event.key === ' ' || event.key === 'Enter') && isActivatable(event.target);
    if (!pressesButton && !document.querySelector('dialog[open]')) giveToHost(event);
  });
  window.addEventListener(
    'keyup',
    (event) => {
      if (!heldForHost.delete(event.code)) return;
      event.preventDefault();
      bridge.unusedKey?.(event);
    },
    true,
  );
}
