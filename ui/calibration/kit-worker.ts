// Fits a recording of the kit off the page's thread, since that takes seconds.
import { fitKit } from '../../lib/analysis/kit/fit';
import { kitReport, type KitReport } from '../../lib/analysis/kit/report';
import { checkRecordingSize, readRecording } from '../../lib/analysis/recording';
import { calibrationToJson, nameAfter } from '../../lib/calibration/file';
import { InputError } from '../../lib/input-error';

/** The calibration travels as its JSON. */
export type KitAnswer = { report: KitReport; calibration: object } | { fault: string };

async function answer(file: File): Promise<KitAnswer> {
  try {
    checkRecordingSize(file.size);
    const recording = readRecording(new Uint8Array(await file.arrayBuffer()));
    const fit = fitKit(recording);
    const report = kitReport(fit);
    report.warnings.unshift(...recording.warnings);
    return {
      report,
      calibration: calibrationToJson({ name: nameAfter(file.name.replace(/\.wav$/i, '')), laws: fit.laws }),
    };
  } catch (error) {
    return { fault: error instanceof InputError ? error.message : `It could not be read (${String(error)}).` };
  }
}

addEventListener('message', async ({ data }: MessageEvent<File>) => postMessage(await answer(data)));
