// The context menu and MIDI learn, for every element that names a parameter in `data-param`.
import { isTextField, openMenu, type MenuItem } from '../controls';
import type { Editor } from '../model/editor';

function controlAt(target: EventTarget | null): { element: HTMLElement; key: string } | undefined {
  const element = target instanceof Element ? target.closest<HTMLElement>('[data-param]') : null;
  return element?.dataset.param ? { element, key: element.dataset.param } : undefined;
}

function menuItems(editor: Editor, element: HTMLElement, key: string): MenuItem[] {
  const controller = editor.learn.controllerOf(key);
  const typeValue = (): void => {
    element.focus();
    element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', cancelable: true }));
  };
  return [
    ...(element.matches('.value-control > *') ? [{ label: 'Type a value', choose: typeValue }] : []),
    { label: `Reset to ${editor.text(key, editor.initial(key))}`, choose: () => editor.set(key, editor.initial(key)) },
    { label: 'MIDI learn', choose: () => (editor.learn.request.value = { key }) },
    ...(controller === undefined ? [] : [{ label: `Forget CC ${controller}`, choose: () => editor.learn.forget(key) }]),
  ];
}

export function watchParamControls(editor: Editor): void {
  const { request } = editor.learn;
  const showMenu = (event: Event, point?: { x: number; y: number }): void => {
    const control = controlAt(event.target);
    if (!control) return;
    event.preventDefault();
    const { element, key } = control;
    const { index, name } = editor.param(key);
    const open = (hostItems: MenuItem[]): void =>
      openMenu({ label: name, anchor: point ?? element, items: [...menuItems(editor, element, key), ...hostItems] });
    const { left, bottom } = element.getBoundingClientRect();
    if (editor.bridge.hostMenu) void editor.bridge.hostMenu(index, point ?? { x: left, y: bottom }).then(open);
    else open([]);
  };
  window.addEventListener('contextmenu', (event) => {
    showMenu(event, { x: event.clientX, y: event.clientY });
    if (!isTextField(event.target)) event.preventDefault();
  });
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key === 'ContextMenu' || (event.key === 'F10' && event.shiftKey)) showMenu(event);
    },
    true,
  );

  // While learning, a click or Enter chooses a control and does not work it.
  for (const type of ['pointerdown', 'click', 'dblclick', 'keydown']) {
    window.addEventListener(
      type,
      (event) => {
        const control = request.value && controlAt(event.target);
        if (!control || (event instanceof KeyboardEvent && event.key !== 'Enter')) return;
        event.stopPropagation();
        request.value = { key: control.key };
      },
      true,
    );
  }
  request.subscribe(() => {
    for (const element of document.querySelectorAll<HTMLElement>('[data-param]')) {
      element.toggleAttribute('data-learning', element.dataset.param === request.value?.key);
    }
  });
}
