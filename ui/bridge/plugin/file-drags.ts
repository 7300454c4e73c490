// The process around the page takes drags of files itself. This gives the editor the events that a browser would.
import { unpackFiles, type ReadFile } from './files';

interface FileDrag {
  phase: 'over' | 'leave' | 'drop';
  /** The pointer's place in the window, 0 to 1. */
  across: number;
  down: number;
  files: ReadFile[];
}

export function relayFileDrags(onError: (text: string) => void): void {
  let isInside = false;
  function filesDragged({ phase, across, down, files }: FileDrag): void {
    const [clientX, clientY] = [across * innerWidth, down * innerHeight];
    const dataTransfer = {
      types: ['Files'],
      files: unpackFiles(files, onError).map(({ name, bytes }) => new File([bytes], name)),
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
