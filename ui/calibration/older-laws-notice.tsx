// Says once for each project that it plays by the first release's laws, and offers the update.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { FIRST_RELEASE, MEASURED, OLDER_LAWS_TOLD_AT } from '../../lib/calibration/record';
import { writeImageCommand } from '../../lib/engine/commands';
import { PresetStatus } from '../../dsp/protocol';
import { PRESET_STATUS_AT } from '../../dsp/state/layout';
import { Button } from '../controls';
import { useCalibration, useEditor, useEditorState } from '../model/hooks';
import { changeCalibration, hasLawsOf } from './actions';

export function OlderLawsNotice(): JSX.Element | null {
  const editor = useEditor();
  const isOlder = hasLawsOf(useCalibration(), FIRST_RELEASE);
  // A preset's calibration is its own, and goes with it.
  const isUntold = useEditorState(
    ({ mirror: { image } }) => image[OLDER_LAWS_TOLD_AT] === 0 && image[PRESET_STATUS_AT] === PresetStatus.None,
  );
  const [isShown, setShown] = useState(false);
  useLayoutEffect(() => {
    if (!isOlder) setShown(false);
    if (!isOlder || !isUntold) return;
    setShown(true);
    // Past the history, since having been told is nothing to undo.
    editor.bridge.command(writeImageCommand([{ offset: OLDER_LAWS_TOLD_AT, bytes: Uint8Array.of(1) }]));
  }, [isOlder, isUntold]);
  if (!isShown || !isOlder) return null;
  return (
    <div class="notice warning">
      <p>
        This project uses the first release’s older laws, so it sounds as it did. The measured laws are closer to a real
        VZ, and most voices are darker by them. You can also update later, in Settings.
      </p>
      <Button
        primary
        hint="Plays by the measured laws. Undo takes it back."
        onClick={() => changeCalibration(editor, MEASURED)}
      >
        Update
      </Button>
      <Button icon="close" name="Dismiss" onClick={() => setShown(false)} />
    </div>
  );
}
