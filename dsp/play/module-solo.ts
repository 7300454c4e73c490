// An editor's way to hear one module alone. It changes the notes' copies of the voice, never the voice.
import { VOICE } from '../params/voice-fields';
import { MODULE_COUNT } from '../state/layout';
import { LineMode } from '../voice/routing';

const NONE = -1;
let soloPlayer = NONE;
let soloModule = 0;

export function soloOneModule(player: i32, module: i32): void {
  soloPlayer = module < MODULE_COUNT ? player : NONE;
  soloModule = module;
}

export function endModuleSolo(): void {
  soloPlayer = NONE;
}

/** A shaper keeps what feeds it, since it is silent without; any other module is heard as a plain oscillator. */
export function applyModuleSolo(player: i32, voice: usize): void {
  if (soloPlayer == NONE) return;
  const line = soloModule >> 1;
  const second = (soloModule & 1) == 1;
  let firstKept = soloModule;
  if (second && VOICE.lineModes[line].get(voice) == LineMode.Phase) firstKept--;
  else VOICE.lineModes[line].set(voice, LineMode.Mix);
  const partnerKept = firstKept != soloModule;
  for (let fed = line; second && VOICE.isFed(voice, fed); fed--) firstKept = 2 * (fed - 1);
  if (line < VOICE.externalPhases.length) VOICE.externalPhases[line].set(voice, 0);

  for (let module = 0; module < MODULE_COUNT; module++) {
    const isPartner = module == (soloModule ^ 1);
    const kept = player == soloPlayer && module >= firstKept && module <= soloModule && (partnerKept || !isPartner);
    if (!kept || module == soloModule) VOICE.modules[module].on.set(voice, kept ? 1 : 0);
  }
}
