const LONG_AUDIO_SECONDS = 60;
const LONG_WAIT_MS = 1000;

/** Shows how far a render is, once it has proved long. A terminal gets one line that changes, a log a line each tenth. */
export class Progress {
  private readonly startMs = performance.now();
  private readonly isTerminal = process.stderr.isTTY;
  private shownPercent = -1;

  constructor(private readonly totalSeconds: number) {}

  update(seconds: number): void {
    if (this.totalSeconds < LONG_AUDIO_SECONDS && performance.now() - this.startMs < LONG_WAIT_MS) return;
    const step = this.isTerminal ? 1 : 10;
    const percent = Math.min(100, step * Math.floor((100 * seconds) / this.totalSeconds / step));
    if (percent <= this.shownPercent) return;
    this.shownPercent = percent;
    process.stderr.write(this.isTerminal ? `\rRendering: ${percent}%` : `Rendering: ${percent}%\n`);
  }

  finish(): void {
    if (this.isTerminal && this.shownPercent >= 0) process.stderr.write('\r\x1b[K');
  }
}
