// MIDI's key numbers.
export const MIDDLE_C = 60;
