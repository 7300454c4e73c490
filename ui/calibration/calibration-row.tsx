// The calibration's row among the settings.
import type { JSX } from 'preact';
import { FIRST_RELEASE, MEASURED } from '../../lib/calibration/record';
import { printable } from '../../lib/text';
import { Button, openMenu } from '../controls';
import { useCalibration, useEditor } from '../model/hooks';
import { changeCalibration, hasLawsOf, isGuideOpen, openCalibration, saveCalibration } from './actions';
import './calibration.css';

export function CalibrationRow(): JSX.Element {
  const editor = useEditor();
  const calibration = useCalibration();
  const reset = hasLawsOf(calibration, FIRST_RELEASE) ? 'Update' : 'Reset';
  const chooseBuiltIn = (event: MouseEvent): void =>
    openMenu({
      label: 'Built-in calibrations',
      anchor: event.currentTarget as Element,
      items: [MEASURED, FIRST_RELEASE].map((builtIn) => ({
        label: builtIn.name,
        checked: hasLawsOf(calibration, builtIn),
        choose: () => changeCalibration(editor, builtIn),
      })),
    });
  return (
    <div class="calibration-row" role="group" aria-label="Calibration">
      <span class="label">Calibration</span>
      <Button
        hint="The laws of level, time and depth that every voice plays by. It is saved with the project."
        onClick={chooseBuiltIn}
      >
        <span>{printable(calibration.name)}</span>
      </Button>
      <Button
        name={`${reset} calibration`}
        hint="Plays by the measured laws that a new project has. Undo takes it back."
        disabled={calibration.name === MEASURED.name && hasLawsOf(calibration, MEASURED)}
        onClick={() => changeCalibration(editor, MEASURED)}
      >
        {reset}
      </Button>
      <Button
        name="Load calibration"
        hint="Opens a calibration file. It can also be dropped on the window."
        onClick={() => void openCalibration(editor)}
      >
        Load
      </Button>
      <Button
        name="Save calibration"
        hint="Saves this calibration as a file."
        onClick={() => void saveCalibration(editor, calibration)}
      >
        Save
      </Button>
      {editor.bridge.CalibrationGuide && (
        <Button hint="Makes a calibration from a recording of your own VZ." onClick={() => (isGuideOpen.value = true)}>
          Measure a VZ
        </Button>
      )}
    </div>
  );
}
