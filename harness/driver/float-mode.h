#pragma once

#include "rules.h"

#ifdef __SSE__
#include <xmmintrin.h>

/// The processor's treatment of denormal numbers, for as long as this lives.
class FloatMode {
 public:
  explicit FloatMode(bool flushesToZero)
      : before_(_mm_getcsr()), wanted_((before_ & ~kFlags & ~kFlushToZero) | (flushesToZero ? kFlushToZero : 0)) {
    _mm_setcsr(wanted_);
  }
  FloatMode(const FloatMode&) = delete;
  FloatMode& operator=(const FloatMode&) = delete;

  ~FloatMode() {
    expect((_mm_getcsr() & ~kFlags) == wanted_, "the plugin changed the floating-point mode");
    _mm_setcsr(before_);
  }

  /// Whether any instruction has read or made one, which is what takes the processor's slow path.
  bool metDenormal() const { return (_mm_getcsr() & (kDenormalOperand | kUnderflow)) != 0; }

 private:
  static constexpr unsigned kFlags = 0x3F;
  static constexpr unsigned kDenormalOperand = 0x02;
  static constexpr unsigned kUnderflow = 0x10;
  /// For results and for operands.
  static constexpr unsigned kFlushToZero = 0x8040;

  unsigned before_;
  unsigned wanted_;
};
#else
#include <cfenv>

class FloatMode {
 public:
  explicit FloatMode(bool flushesToZero) {
    require(!flushesToZero, "flush-to-zero can be set only on x86");
    std::feclearexcept(FE_UNDERFLOW);
  }

  bool metDenormal() const { return std::fetestexcept(FE_UNDERFLOW) != 0; }
};
#endif
