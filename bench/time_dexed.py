"""For each of 64 DX7 voices in a file: the CPU time of Dexed's engine per note and sample, in ns, and its RMS."""

import sys
import time
from pathlib import Path

from dexed import DexedSynth, Patch

RATE = 48000
SECONDS = 2.0
KEYS = range(40, 88, 3)
VOICE_BYTES = 128


def time_keys(synth: DexedSynth) -> tuple[float, float]:
    start = time.thread_time_ns()
    takes = [synth.render(key, 100, SECONDS, SECONDS) for key in KEYS]
    spent = time.thread_time_ns() - start
    return spent / (len(KEYS) * SECONDS * RATE), max(float(take.std()) for take in takes)


def main(path: str) -> None:
    voices = Path(path).read_bytes()
    synth = DexedSynth(RATE)
    for start in range(0, 64 * VOICE_BYTES, VOICE_BYTES):
        synth.load_patch(Patch.from_packed(voices[start : start + VOICE_BYTES]))
        print(*min(time_keys(synth) for _ in range(3)))


if __name__ == "__main__":
    main(sys.argv[1])
