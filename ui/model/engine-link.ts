// Keeps the page's own engine equal to the playing one, plus the edits that are still on their way there.
import { ParamFlag } from '../../dsp/protocol';
import { Hand } from '../../dsp/state/kept-format';
import { HAND_FLAGS_AT, LIVE_BYTES, TOUCHED_SINCE_LOAD_AT } from '../../dsp/state/layout';
import { touchedCommand, writeImageCommand, type WriteCommand } from '../../lib/engine/commands';
import type { Engine, Param } from '../../lib/engine/engine';
import type { Bridge, ImageUpdate } from '../bridge/bridge';
import type { Change } from './image-diff';

export class EngineLink {
  /** Changes whenever the banks, the tuning or the kept sounds may have. */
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

  write(changes: readonly Change[], kind: WriteCommand): void {
    if (changes.length === 0) return;
    const ranges = changes.map(({ offset, after }) => ({ offset, bytes: after }));
    this.command(writeImageCommand(ranges, kind));
  }

  /** Call after each change, so that the engine can tell the user's work from automation. */
  touch(): void {
    const { image } = this.mirror;
    if (!(image[HAND_FLAGS_AT] & Hand.Playing && image[TOUCHED_SINCE_LOAD_AT])) this.command(touchedCommand());
  }

  command(command: Uint8Array): void {
    this.bridge.command(command);
    this.expect(() => this.mirror.command(command));
  }

  private expect(apply: () => void): void {
    const revision = this.mirror.exports.memoryRevision();
    apply();
    if (this.mirror.exports.memoryRevision() !== revision) this.memoryRevision++;
    this.pending.push({ mark: ++this.lastMark, apply });
    this.bridge.mark(this.lastMark);
  }
}
