/** Ways in which the test host can differ from its usual self. harness/driver/habits.h has the same list. */
export enum Habit {
  /** No extensions, context, handler or transport, and in VST3 no output lists. */
  LendsNothing,
  /** The output lists refuse everything. */
  FullOutput,
  /** The audio bus is switched off, and its channels are null. */
  NoBuffers,
  /** 64-bit buffers, which the plugin has not offered. */
  Doubles,
  FlushesToZero,
  /** CLAP: a plugin that asks to sleep gets no block until there is an event or it asks for one. */
  Sleeps,
  /** VST3: the event list begins with the latest. */
  UnsortedEvents,
  /** VST3: each point of a parameter has a queue of its own. */
  QueuePerPoint,
  /** VST3: only the factory's context leads to a run loop. */
  LoopFromFactory,
  /** VST3: component and controller are each initialized, terminated, and initialized again. */
  InitializesTwice,
  /** VST3: the event output is switched off. */
  SysexBusOff,
  /** Its context menu gives no items away, and can only pop up. */
  KeepsMenuItems,
}

export function habitBits(habits: readonly Habit[]): number {
  return habits.reduce<number>((bits, habit) => bits | (1 << habit), 0);
}
