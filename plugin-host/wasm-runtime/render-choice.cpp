// Picks, when the plugin is loaded, the build of `render` that suits the processor. Both give the same samples.
#include <cstdlib>

#include "generated/engine.h"

#ifdef FOLDLINE_HAS_AVX2_BUILD
#include <cpuid.h>
#endif

extern "C" {
u32 foldline_render_baseline(w2c_engine* instance, u32 frames);
u32 foldline_render_avx2(w2c_engine* instance, u32 frames);
}

namespace {

#ifdef FOLDLINE_HAS_AVX2_BUILD
/// `__builtin_cpu_supports` would need a library that the macOS build lacks.
bool canUseAvx2() {
  constexpr unsigned kSavesVectorRegisters = 0b110;
  unsigned eax = 0, ebx = 0, ecx = 0, edx = 0;
  if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || !(ecx & bit_OSXSAVE)) return false;
  unsigned systemFeatures = 0;
  asm volatile("xgetbv" : "=a"(systemFeatures), "=d"(edx) : "c"(0));
  if ((systemFeatures & kSavesVectorRegisters) != kSavesVectorRegisters) return false;
  return __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) && (ebx & bit_AVX2);
}
#endif

auto chooseRender() noexcept {
#ifdef FOLDLINE_HAS_AVX2_BUILD
  if (canUseAvx2() && !std::getenv("FOLDLINE_NO_AVX2")) return &foldline_render_avx2;
#endif
  return &foldline_render_baseline;
}

const auto kRender = chooseRender();

}  // namespace

u32 w2c_engine_render(w2c_engine* instance, u32 frames) { return kRender(instance, frames); }
