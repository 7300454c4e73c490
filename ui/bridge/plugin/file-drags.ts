// Where the system's web view lets no page read a dropped file, this gives the editor the events that a browser would.
import { readDropped } from './files';

interface FileDrag {
  phase: 'over' | 'leave' | 'drop';
  /** The pointer's place in the window, 0 to 1. */
  across: number;
  down: number;
  /** With those in dropped folders. */
  files: { number: string; path: string }[];
}

export function relayFileDrags(): void {
  let isInside = false;
  function filesDragged({ phase, across, down, files }: FileDrag): void {
    const [clientX, clientY] = [across * innerWidth, down * innerHeight];
    const dataTransfer = {
      types: ['Files'],
      incoming: files.map(({ number, path }) => ({ path, read: () => readDropped(number) })),
    };
    const dispatch = (type: string): void => {
      const event = new MouseEvent(type, { bubbles: true, cancelable: true, clientX, clientY });
      (document.elementFromPoint(clientX, clientY) ?? document.body).dispatchEvent(
        Object.assign(event, { dataTransfer }),
      );
    };
    if (phase === 'over' && !isInside) dispatch('dragenter');
    dispatch(phase === 'drop' ? phase : `drag${phase}`);
    isInside = phase === 'over';
  }
  Object.assign(globalThis, { filesDragged });
}
