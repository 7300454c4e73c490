// Keeps the page's own engine equal to the playing one, plus the edits that are still on their way there.
import { ParamFlag } from '../../dsp/protocol';
import { LIVE_BYTES } from '../../dsp/state/layout';
import { writeImageCommand, type ImageRange } from '../../lib/engine/commands';
import type { Engine, Param } from '../../lib/engine/engine';
import type { Bridge, ImageUpdate } from '../bridge/bridge';

export class EngineLink {
  /** Changes whenever the banks or the tuning may have. */
  memoryRevision = 0;

  private readonly reported: Uint8Array;
  private pending: { mark: number; apply: () => void }[] = [];
  private lastMark = 0;

  constructor(
    private readonly bridge: Bridge,
    private readonly mirror: Engine,
  ) {
    this.reported = mirror.image.slice();
  }

  receive({ live, memory, mark }: ImageUpdate): void {
    if (live) this.reported.set(live);
    if (memory) {
      this.reported.set(memory, LIVE_BYTES);
      this.memoryRevision++;
    }
    this.pending = this.pending.filter((edit) => edit.mark > mark);
    this.rebuildMirror();
  }

  /** Drops whatever was done to the mirror alone. */
  rebuildMirror(): void {
    this.mirror.replaceImage(this.reported);
    for (const edit of this.pending) edit.apply();
  }

  setParam({ index, flags }: Param, value: number): void {
    this.bridge.setParam(index, value);
    if (!(flags & ParamFlag.Trigger)) this.expect(() => this.mirror.exports.setParam(index, value));
  }

  write(ranges: readonly ImageRange[]): void {
    if (ranges.length === 0) return;
    if (ranges.some(({ offset, bytes }) => offset + bytes.length > LIVE_BYTES)) this.memoryRevision++;
    const command = writeImageCommand(ranges);
    this.bridge.command(command);
    this.expect(() => this.mirror.command(command));
  }

  private expect(apply: () => void): void {
    apply();
    this.pending.push({ mark: ++this.lastMark, apply });
    this.bridge.mark(this.lastMark);
  }
}
