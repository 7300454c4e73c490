// Makes each group of controls one Tab stop. Left and right move inside it, and up and down stay with the value.

/** Grids, lists and the like use all four arrows themselves, and so are stops of their own. */
const MEMBERS = `.value-control > .face, [role=radio][aria-checked=true],
  button:not([role=radio], [role=tab], [role=grid] *, [role=listbox] *, dialog *)`;
const DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 };

/** The outermost element that says it is a group, or else the panel. */
function groupOf(member: Element): Element | null {
  if (member.closest('dialog')) return null;
  const group = member.closest('[role=group]');
  return group?.parentElement?.closest('[role=group]') ?? group ?? member.closest('section');
}

function groups(root: ParentNode): Map<Element, HTMLElement[]> {
  const found = new Map<Element, HTMLElement[]>();
  for (const member of root.querySelectorAll<HTMLElement>(MEMBERS)) {
    const group = groupOf(member);
    if (group) found.set(group, [...(found.get(group) ?? []), member]);
  }
  return found;
}

/** The nearest control in the rows above or below. */
function acrossRows(members: HTMLElement[], from: Element, direction: number): HTMLElement | undefined {
  const own = from.getBoundingClientRect();
  const distances = members.map((member) => {
    const { top, bottom, left, right } = member.getBoundingClientRect();
    const gap = direction > 0 ? top - own.bottom : own.top - bottom;
    return gap < -1 ? Infinity : gap + Math.abs(left + right - own.left - own.right) / 2;
  });
  const least = Math.min(...distances);
  return least < Infinity ? members[distances.indexOf(least)] : undefined;
}

export function watchFocusGroups(root: HTMLElement): void {
  const lastFocused = new WeakMap<Element, Element>();
  const placeStops = (): void => {
    for (const [group, members] of groups(root)) {
      const last = lastFocused.get(group);
      // A row of options hands its stop on to the one that is chosen.
      const stop = members.find((member) => member === last || member.closest('[role=radiogroup]') === last);
      for (const member of members) {
        const index = member === (stop ?? members[0]) ? 0 : -1;
        if (member.tabIndex !== index) member.tabIndex = index;
      }
    }
  };
  new MutationObserver(placeStops).observe(root, { subtree: true, childList: true, attributeFilter: ['aria-checked'] });
  placeStops();

  root.addEventListener('focusin', ({ target }) => {
    const control = target as Element;
    const group = control.matches(`[role=radio], ${MEMBERS}`) && groupOf(control);
    if (!group) return;
    lastFocused.set(group, control.closest('[role=radiogroup]') ?? control);
    placeStops();
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const [target, direction] = [event.target as HTMLElement, DIRECTIONS[event.key]];
    const group = direction && !event.altKey && target.matches(MEMBERS) && groupOf(target);
    const members = (group && groups(group).get(group)) || [];
    const isVertical = event.key === 'ArrowUp' || event.key === 'ArrowDown';
    const hasValue = target.matches('.face, .select, [role=radio], [role=switch]');
    if (members.length < 2 || (isVertical && hasValue && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    const shown = members.filter((member) => member.getClientRects().length > 0);
    const next = isVertical
      ? acrossRows(shown, target, direction)
      : shown.at((shown.indexOf(target) + direction) % shown.length);
    next?.focus();
  };
  root.addEventListener('keydown', onKeyDown, true);
}
