// The browser version's guide from an owner's VZ to a calibration. A result outlasts the dialog.
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { settingUp } from '../../lib/analysis/kit/report';
import { indices } from '../../lib/analysis/numbers';
import { calibrationFromJson } from '../../lib/calibration/file';
import { printable } from '../../lib/text';
import type { BrowserInstrument } from '../bridge/browser/instrument';
import { Button, Dialog } from '../controls';
import { useEditor, useSignal } from '../model/hooks';
import { changeCalibration, isGuideOpen, saveCalibration } from './actions';
import { KitResult } from './kit-result';
import type { KitAnswer } from './kit-worker';
import { PlayStep, useKitPlayer } from './play-step';
import './calibration.css';

declare const KIT_WORKER_URL: string;

/** Undefined while it is being worked out. A later file takes the place of an earlier one. */
function useAnswer(file: File | undefined): KitAnswer | undefined {
  const [done, setDone] = useState<{ file: File; answer: KitAnswer }>();
  useEffect(() => {
    if (!file) return;
    const worker = new Worker(KIT_WORKER_URL);
    const finish = (answer: KitAnswer): void => {
      worker.terminate();
      setDone({ file, answer });
    };
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = () =>
      finish({ fault: 'The measuring could not run. Check that the page’s server is still there.' });
    worker.postMessage(file);
    return () => worker.terminate();
  }, [file]);
  return done?.file === file ? done?.answer : undefined;
}

/** Takes a WAV file that is dropped anywhere, and any file while the guide is open. */
function useDroppedRecording(take: (file: File) => void): void {
  useEffect(() => {
    const onDrop = (event: DragEvent): void => {
      const files = event.dataTransfer?.files;
      if (files?.length !== 1 || !(isGuideOpen.value || /\.wav$/i.test(files[0].name))) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      take(files[0]);
      isGuideOpen.value = true;
      // The library waits for the end of the drag too, and gets it without the file.
      dispatchEvent(new DragEvent('drop'));
    };
    addEventListener('drop', onDrop, true);
    return () => removeEventListener('drop', onDrop, true);
  }, []);
}

export function Guide({ instrument }: { instrument: BrowserInstrument }): JSX.Element | null {
  const editor = useEditor();
  const isOpen = useSignal(isGuideOpen);
  const [channel, setChannel] = useState(1);
  const player = useKitPlayer(instrument, channel);
  const [file, setFile] = useState<File>();
  const answer = useAnswer(file);
  const lastStep = useRef<HTMLElement>(null);
  useDroppedRecording(setFile);
  useEffect(() => void (file && lastStep.current?.scrollIntoView()), [file, answer, isOpen]);
  if (!isOpen) return null;

  const result = answer && 'report' in answer ? answer : undefined;
  const fault = answer && 'fault' in answer ? answer.fault : undefined;
  const close = (): void => void (isGuideOpen.value = false);
  const pick = (): void => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.wav,audio/wav' });
    input.onchange = () => setFile(input.files?.[0] ?? file);
    input.click();
  };
  const use = (): void => {
    changeCalibration(editor, calibrationFromJson(result?.calibration));
    close();
  };
  const actions = (
    <>
      <Button disabled={!result} onClick={() => void saveCalibration(editor, calibrationFromJson(result?.calibration))}>
        Save the calibration
      </Button>
      <Button primary disabled={!result} onClick={use}>
        Use it
      </Button>
    </>
  );
  return (
    <Dialog title="Measure a VZ" onClose={close} actions={actions}>
      <div class="guide" tabIndex={0} role="region" aria-label="Steps">
        <section>
          <h3>1. Set up the VZ and a recorder</h3>
          <label class="guide-controls">
            <span class="label">The VZ’s MIDI channel</span>
            <select
              value={channel}
              disabled={player.isPlaying}
              onChange={(event) => setChannel(Number(event.currentTarget.value))}
            >
              {indices(16).map((i) => (
                <option key={i}>{i + 1}</option>
              ))}
            </select>
          </label>
          <ul>
            {settingUp(channel).map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ul>
        </section>
        <PlayStep instrument={instrument} player={player} />
        <section ref={lastStep}>
          <h3>3. Drop the recording here</h3>
          <div class="guide-controls">
            <Button onClick={pick}>Choose a WAV file</Button>
            {file && !answer && <progress aria-label="Measuring" />}
            <p role="status" class={fault && 'guide-fault'}>
              {file
                ? `${printable(file.name)}: ${fault ?? (answer ? 'measured.' : 'measuring…')}`
                : 'It stays on this computer.'}
            </p>
          </div>
        </section>
        {result && <KitResult report={result.report} />}
      </div>
    </Dialog>
  );
}
