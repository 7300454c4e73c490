// A short run of each fuzzer, the same every time, and the proof that its oracle can fail.
import assert from 'node:assert/strict';
import { beforeAll, test } from 'vitest';
import { buildFuzzers } from '../../harness/fuzz/build';
import { runFuzzer, TARGETS } from '../../harness/fuzz/run';

/** The least coverage shows that the inputs get past the first checks; a run reaches about a tenth more. */
const QUICK_RUNS = {
  sysex: { runs: 3000, leastCovered: 900 },
  state: { runs: 500, leastCovered: 1200 },
  editor: { runs: 500, leastCovered: 2000 },
  files: { runs: 2000, leastCovered: 2200 },
  tuning: { runs: 3000, leastCovered: 190 },
};

const FINDINGS = {
  nan: /FINDING: .*a sample is not finite and bounded/,
  loud: /FINDING: .*a sample is not finite and bounded/,
  value: /FINDING: .*an illegal value of/,
  change: /FINDING: .*a refusal changed the state/,
  mute: /FINDING: .*(a refusal names no cause|an unclear message)/,
  trap: /FINDING: (the engine trapped|RangeError)/,
  allocation: /out-of-memory \(malloc|an allocation of \d+ bytes/,
  hang: /libFuzzer: timeout/,
};

beforeAll(buildFuzzers);

for (const target of TARGETS) {
  const { runs, leastCovered } = QUICK_RUNS[target];

  test(`${target}: ${runs} seeded inputs are refused clearly or do no harm`, async () => {
    const { passed, log, executions, covered } = await runFuzzer(target, { args: ['-seed=1988', `-runs=${runs}`] });
    assert.ok(passed, log.slice(-4000));
    assert.equal(executions, runs);
    assert.ok(covered >= leastCovered, `only ${covered} counters were reached`);
  });

  test(`${target}: each planted fault is found`, async () => {
    for (const [fault, finding] of Object.entries(FINDINGS)) {
      const limit = fault === 'hang' ? ['-timeout=1'] : [];
      const args = ['-seed=1988', `-runs=${runs}`, '-exact_artifact_path=/dev/null', ...limit];
      const { passed, log } = await runFuzzer(target, { args, fault });
      assert.match(log, finding, `${fault} was not found`);
      assert.equal(passed, false);
    }
  });
}
