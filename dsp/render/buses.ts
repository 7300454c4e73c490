// Where notes are summed: one bus for each side and rate. Each rate is decimated once a block, however many notes use
// it, and all lie on one time axis, so that a note can move between rates and the latency is always the same.
import { BLOCK_FRAMES, GRAIN_FRAMES } from '../base/clock';
import { PLAYER_COUNT } from '../state/programs';
import { SIDE_COUNT, Side } from '../voice/note';
import { HIGHEST_RATE_SHIFT, Halfband } from './halfband';
import { GROUP_SAMPLES } from './kernel';

/** The longest segment. A buffer for one has room for margins too, and for the end of the kernel's last group. */
export const SCRATCH_SAMPLES = BLOCK_FRAMES << HIGHEST_RATE_SHIFT;
export const SCRATCH_BYTES = 4 * (SCRATCH_SAMPLES + 2 * GROUP_SAMPLES);

const RATE_COUNT = HIGHEST_RATE_SHIFT + 1;
/** A write is gone from a bus after its own block, the one that its overhang reaches, and one as history. */
const BLOCKS_TO_DRAIN = 3;

/** The filter that brings each rate down from the next. All pass 0.43 of the output rate, and reject about 100 dB. */
const DECIMATORS: Halfband[] = [
  new Halfband(24, 10.0),
  new Halfband(7, 11.0),
  new Halfband(5, 11.0),
  new Halfband(4, 10.0),
  new Halfband(4, 11.0),
];

/** How many of its samples before the block's end a rate is complete, once the higher ones are added in. */
function lagSamples(rateShift: i32): i32 {
  if (rateShift == HIGHEST_RATE_SHIFT) return 0;
  return DECIMATORS[rateShift].pairs - 1 + ((lagSamples(rateShift + 1) + 1) >> 1);
}

export const DECIMATION_FRAMES = lagSamples(0);

class Bus {
  /** The address of the block's first sample. History lies before it, and the overhang of notes after the block. */
  start: usize;
  lagBytes: i32;
  historyBytes: i32;
  blockBytes: i32;
  overhangBytes: i32;
  blocksInUse: i32 = 0;

  constructor(rateShift: i32) {
    const history =
      rateShift == 0 ? lagSamples(0) : 2 * lagSamples(rateShift - 1) + DECIMATORS[rateShift - 1].reach + 1;
    const historyBytes = (4 * history + 15) & ~15;
    this.lagBytes = 4 * lagSamples(rateShift);
    this.historyBytes = historyBytes;
    this.blockBytes = (4 * BLOCK_FRAMES) << rateShift;
    this.overhangBytes = (4 * GRAIN_FRAMES) << rateShift;
    // The block starts on a cache line.
    const bytes = historyBytes + ((4 * (BLOCK_FRAMES + GRAIN_FRAMES)) << rateShift);
    this.start = (heap.alloc(bytes + 48) + historyBytes + 48) & ~63;
  }

  nextBlock(): void {
    const from = this.start - this.historyBytes;
    memory.copy(from, from + this.blockBytes, this.historyBytes + this.overhangBytes);
    memory.fill(this.start + this.overhangBytes, 0, this.blockBytes);
    this.blocksInUse--;
  }

  clear(): void {
    memory.fill(this.start - this.historyBytes, 0, this.historyBytes + this.blockBytes + this.overhangBytes);
    this.blocksInUse = 0;
  }
}

/** `count` is a multiple of four. */
function addSamples(out: usize, samples: usize, count: i32): void {
  for (let at = 0; at < 4 * count; at += 16)
    v128.store(out + at, f32x4.add(v128.load(out + at), v128.load(samples + at)));
}

/** The buses of one stereo output. */
export class BusSet {
  private buses: StaticArray<Bus> = new StaticArray<Bus>(SIDE_COUNT * RATE_COUNT);

  constructor() {
    for (let index = 0; index < this.buses.length; index++) this.buses[index] = new Bus(index % RATE_COUNT);
  }

  get isInUse(): bool {
    for (let index = 0; index < this.buses.length; index++) if (this.buses[index].blocksInUse > 0) return true;
    return false;
  }

  /** Where to add samples that start at a frame of the present block. */
  address(side: Side, rateShift: i32, frame: i32): usize {
    const bus = this.buses[side * RATE_COUNT + rateShift];
    bus.blocksInUse = BLOCKS_TO_DRAIN;
    return bus.start + ((4 * frame) << rateShift);
  }

  /** Adds the finished block to the two line outputs, and returns whether there was anything to add. */
  drain(left: usize, right: usize): bool {
    let sounding = false;
    for (let side = 0; side < SIDE_COUNT; side++) if (this.drainSide(side, left, right)) sounding = true;
    return sounding;
  }

  clear(): void {
    for (let index = 0; index < this.buses.length; index++)
      if (this.buses[index].blocksInUse > 0) this.buses[index].clear();
  }

  private drainSide(side: Side, left: usize, right: usize): bool {
    for (let rateShift = HIGHEST_RATE_SHIFT; rateShift > 0; rateShift--) {
      const bus = this.buses[side * RATE_COUNT + rateShift];
      if (bus.blocksInUse == 0) continue;
      const lower = this.buses[side * RATE_COUNT + rateShift - 1];
      DECIMATORS[rateShift - 1].decimateInto(
        lower.start - lower.lagBytes,
        bus.start - 2 * lower.lagBytes,
        lower.blockBytes >> 2,
      );
      lower.blocksInUse = BLOCKS_TO_DRAIN;
      bus.nextBlock();
    }
    const bus = this.buses[side * RATE_COUNT];
    if (bus.blocksInUse == 0) return false;
    if (side != Side.Right) addSamples(left, bus.start - bus.lagBytes, BLOCK_FRAMES);
    if (side != Side.Left) addSamples(right, bus.start - bus.lagBytes, BLOCK_FRAMES);
    bus.nextBlock();
    return true;
  }
}

export const mainBuses = new BusSet();

/**
 * A strand that goes to two outputs is made here once, which leaves the main one the same to the bit. So is one that
 * ends within a group, which the kernel would overrun.
 */
const DETOUR = memory.data(SCRATCH_BYTES, 64);

/** Where one player's notes go. */
export class Route {
  private buses: BusSet = mainBuses;
  private isShared: bool = false;

  send(own: BusSet | null, alsoToMain: bool): void {
    this.buses = own ? own : mainBuses;
    this.isShared = own != null && alsoToMain;
  }

  /** Where to add a strand. `close` must follow. */
  open(side: Side, rateShift: i32, frame: i32, samples: i32): usize {
    if (this.isDirect(samples)) return this.buses.address(side, rateShift, frame);
    memory.fill(DETOUR, 0, 4 * (samples + GROUP_SAMPLES));
    return DETOUR;
  }

  close(side: Side, rateShift: i32, frame: i32, samples: i32): void {
    if (this.isDirect(samples)) return;
    if (this.isShared) addSamples(mainBuses.address(side, rateShift, frame), DETOUR, samples);
    addSamples(this.buses.address(side, rateShift, frame), DETOUR, samples);
  }

  private isDirect(samples: i32): bool {
    return !this.isShared && (samples & (GROUP_SAMPLES - 1)) == 0;
  }
}

export const routes = new StaticArray<Route>(PLAYER_COUNT);
for (let player = 0; player < PLAYER_COUNT; player++) routes[player] = new Route();
