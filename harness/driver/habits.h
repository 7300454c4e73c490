#pragma once

#include <cstdint>

/// Ways in which hosts differ. harness/plugin/plugin-habits.ts has the same list, and describes each.
enum class Habit {
  LendsNothing,
  FullOutput,
  NoBuffers,
  Doubles,
  FlushesToZero,
  Sleeps,
  UnsortedEvents,
  QueuePerPoint,
  LoopFromFactory,
  InitializesTwice,
  SysexBusOff,
  KeepsMenuItems,
};

struct Habits {
  uint32_t bits = 0;

  bool has(Habit habit) const { return (bits >> static_cast<int>(habit) & 1) != 0; }
};
