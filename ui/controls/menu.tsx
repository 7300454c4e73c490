// The one pop-up menu. It is our own because a native one is a window, which an embedded editor cannot place well.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useSignal } from '../model/hooks';
import { Signal } from '../model/signal';
import { clamp } from './binding';
import './overlays.css';

export interface MenuItem {
  label: string;
  /** Set on every item of a menu that chooses one among them. */
  checked?: boolean;
  disabled?: boolean;
  choose(): void;
}

export interface MenuRequest {
  label: string;
  /** The element to open under, or a point in the window. */
  anchor: Element | { x: number; y: number };
  items: MenuItem[];
  /** The items run down each column in turn. */
  columns?: number;
}

const shownMenu = new Signal<MenuRequest | undefined>(undefined);
const MARGIN_PIXELS = 4;

export function openMenu(request: MenuRequest): void {
  shownMenu.value = request;
}

function place(popup: HTMLElement, anchor: MenuRequest['anchor']): void {
  const box = anchor instanceof Element ? anchor.getBoundingClientRect() : new DOMRect(anchor.x, anchor.y);
  popup.style.minWidth = `${box.width}px`;
  const { width, height } = popup.getBoundingClientRect();
  const top =
    box.bottom + height + MARGIN_PIXELS < innerHeight ? box.bottom + MARGIN_PIXELS : box.top - height - MARGIN_PIXELS;
  popup.style.left = `${clamp(box.left, 0, innerWidth - width - MARGIN_PIXELS)}px`;
  popup.style.top = `${Math.max(top, MARGIN_PIXELS)}px`;
}

function Menu({ label, anchor, items, columns = 1 }: MenuRequest): JSX.Element {
  const popup = useRef<HTMLDialogElement>(null);
  const rows = Math.ceil(items.length / columns);
  const buttons = (): HTMLElement[] => [...(popup.current?.querySelectorAll('button') ?? [])];
  useLayoutEffect(() => {
    if (!popup.current) return;
    popup.current.showModal();
    place(popup.current, anchor);
    buttons()[
      Math.max(
        items.findIndex((item) => item.checked),
        0,
      )
    ]?.focus();
  }, []);
  const close = (): void => {
    popup.current?.close();
    shownMenu.value = undefined;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = buttons().indexOf(event.target as HTMLElement);
    const next = { ArrowDown: at + 1, ArrowUp: at - 1, ArrowRight: at + rows, ArrowLeft: at - rows, Home: 0, End: -1 }[
      event.key
    ];
    if (next !== undefined)
      buttons()
        .at(next % items.length)
        ?.focus();
    else if (event.key === 'Escape' || event.key === 'Tab') close();
    else return;
    event.preventDefault();
  };
  return (
    <dialog
      ref={popup}
      class="menu"
      aria-label={label}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
      onPointerDown={(event) => event.target === popup.current && close()}
    >
      <div role="menu" aria-label={label} style={{ gridTemplateRows: `repeat(${rows}, auto)` }}>
        {items.map((item, i) => (
          <button
            key={i}
            type="button"
            role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
            aria-checked={item.checked}
            aria-disabled={item.disabled}
            onClick={() => {
              if (item.disabled) return;
              close();
              item.choose();
            }}
          >
            {item.label}
          </button>
        ))}
      </div>
    </dialog>
  );
}

export function MenuHost(): JSX.Element | null {
  const request = useSignal(shownMenu);
  return request ? <Menu {...request} /> : null;
}
