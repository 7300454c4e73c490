// Changing, opening and saving the calibration.
import { nameAfter, readCalibration, writeCalibration } from '../../lib/calibration/file';
import {
  differingConstants,
  FIRST_RELEASE,
  loadCalibration,
  OLDER_LAWS_TOLD_AT,
  type Calibration,
} from '../../lib/calibration/record';
import { within } from '../../lib/input-error';
import { printable, quoted } from '../../lib/text';
import type { NamedBytes } from '../bridge/bridge';
import { safeFileName } from '../library/user-folder';
import type { Editor } from '../model/editor';
import { Signal } from '../model/signal';

export const isGuideOpen = new Signal(false);

export const hasLawsOf = ({ laws }: Calibration, other: Calibration): boolean =>
  differingConstants(laws, other.laws).length === 0;

export function changeCalibration(editor: Editor, calibration: Calibration): void {
  const name = quoted(calibration.name, Infinity);
  editor.transact(`Calibration ${name}`, (engine) => {
    loadCalibration(engine, calibration);
    // Whoever chooses the older laws need not be told of them.
    if (hasLawsOf(calibration, FIRST_RELEASE)) engine.writeImage(OLDER_LAWS_TOLD_AT, Uint8Array.of(1));
  });
  editor.notify(`Now playing by the calibration ${name}.`);
}

async function attempt(editor: Editor, failure: string, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    editor.notify(`${failure} ${error instanceof Error ? error.message : error}`, 'error');
  }
}

export function openCalibration(editor: Editor): Promise<void> {
  return attempt(editor, 'The calibration was not changed.', async () => {
    const [file, another] = await editor.bridge.openFiles();
    if (another) throw new Error('Choose one file.');
    if (file)
      changeCalibration(
        editor,
        within(printable(file.name), () => readCalibration(file.bytes)),
      );
  });
}

export function save(editor: Editor, file: NamedBytes): Promise<void> {
  return attempt(editor, 'Nothing was saved.', () => editor.bridge.saveFile(file));
}

export function saveCalibration(editor: Editor, calibration: Calibration): Promise<void> {
  // A damaged state may hold no name, and a file needs one.
  const name = nameAfter(calibration.name);
  return save(editor, {
    name: safeFileName(`${name} calibration.json`),
    bytes: writeCalibration({ ...calibration, name }),
  });
}
