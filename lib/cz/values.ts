// The six conversions between the panel values of a CZ envelope and the stored ones.

export interface Conversion {
  /** The highest panel value that a dump can hold. */
  highest: number;
  toStored(panel: number): number;
  toPanel(stored: number): number;
}

const AMP_LEVEL_OFFSET = 28;
const LAST_FINE_PITCH_LEVEL = 63;
const COARSE_PITCH_GAP = 4;

/** Panel 0 to 99 is spread over `span` stored values from `lowest` up. */
function spread(span: number, lowest: number, highest: number): Conversion {
  return {
    highest,
    toStored: (panel) => Math.floor((span * panel) / 99) + lowest,
    toPanel: (stored) => (stored <= lowest ? 0 : Math.ceil((99 * (stored - lowest)) / span)),
  };
}

export const CONVERSIONS = {
  pitch: {
    rate: spread(127, 0, 99),
    level: {
      highest: 123,
      toStored: (panel) => (panel > LAST_FINE_PITCH_LEVEL ? panel + COARSE_PITCH_GAP : panel),
      toPanel: (stored) => (stored > LAST_FINE_PITCH_LEVEL ? stored - COARSE_PITCH_GAP : stored),
    },
  },
  wave: { rate: spread(119, 8, 99), level: spread(127, 0, 99) },
  amp: {
    rate: spread(119, 0, 106),
    level: {
      highest: 99,
      toStored: (panel) => (panel === 0 ? 0 : panel + AMP_LEVEL_OFFSET),
      // Editors have stored levels between the panel's 0 and 1. They are very quiet, but not silent.
      toPanel: (stored) => (stored === 0 ? 0 : Math.max(1, stored - AMP_LEVEL_OFFSET)),
    },
  },
} as const satisfies Record<string, Record<'rate' | 'level', Conversion>>;

export type EnvelopeKind = keyof typeof CONVERSIONS;
