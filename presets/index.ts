// The built-in sounds, in the order of their slots from A-1. Projects select them by slot, so the order is kept.
import { KEYBOARDS as FINISHED_KEYBOARDS } from './finished/keyboards';
import { PLAYERS } from './finished/players';
import { SYNTHESIZERS as FINISHED_SYNTHESIZERS } from './finished/synthesizers';
import { BAND } from './operations/band';
import { KEYBOARDS } from './operations/keyboards';
import { ORCHESTRA } from './operations/orchestra';
import { SYNTHESIZERS } from './operations/synthesizers';
import { BASSES } from './voices/basses';
import { BRASS } from './voices/brass';
import { CLAVS } from './voices/clavs';
import { EFFECTS } from './voices/effects';
import { LEADS } from './voices/leads';
import { MALLETS } from './voices/mallets';
import { ORGANS } from './voices/organs';
import { PADS } from './voices/pads';
import { PIANOS } from './voices/pianos';
import { PLUCKS } from './voices/plucks';
import { STRINGS } from './voices/strings';
import { WINDS } from './voices/winds';

export const VOICES = [
  PIANOS,
  CLAVS,
  ORGANS,
  BRASS,
  STRINGS,
  WINDS,
  BASSES,
  PLUCKS,
  LEADS,
  PADS,
  MALLETS,
  EFFECTS,
].flat();
export const OPERATIONS = [KEYBOARDS, ORCHESTRA, BAND, SYNTHESIZERS].flat();
/** These are presets only, and take no slot. */
export const FINISHED_SOUNDS = [FINISHED_KEYBOARDS, PLAYERS, FINISHED_SYNTHESIZERS].flat();
