// The numbers of MIDI's channel messages. Portable: TypeScript imports it too.

export enum Status {
  NoteOff = 0x80,
  NoteOn = 0x90,
  KeyPressure = 0xa0,
  Control = 0xb0,
  Program = 0xc0,
  Pressure = 0xd0,
  Bend = 0xe0,
}

export enum Control {
  Bank = 0,
  Wheel1 = 1,
  Foot = 4,
  PortamentoTime = 5,
  DataEntry = 6,
  Volume = 7,
  Pan = 10,
  Expression = 11,
  /** Controllers 0 to 31 have their low bytes from here on. */
  FirstLowByte = 32,
  DataEntryLow = 38,
  Pedal = 64,
  Portamento = 65,
  Sostenuto = 66,
  Brightness = 74,
  Increment = 96,
  Decrement = 97,
  UnregisteredLow = 98,
  UnregisteredHigh = 99,
  RegisteredLow = 100,
  RegisteredHigh = 101,
  AllSoundOff = 120,
  ResetControllers = 121,
  AllNotesOff = 123,
  OmniOff = 124,
  OmniOn = 125,
  Mono = 126,
  Poly = 127,
}

export enum Registered {
  BendRange = 0,
  FineTuning = 1,
  CoarseTuning = 2,
  TuningProgram = 3,
  TuningBank = 4,
  MpeConfiguration = 6,
}
