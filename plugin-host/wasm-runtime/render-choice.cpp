// Picks, when the plugin is loaded, the build of `render` that suits the processor. Both give the same samples.
#include <cstdlib>

#include "generated/engine.h"

extern "C" {
u32 foldline_render_baseline(w2c_engine* instance, u32 frames);
u32 foldline_render_avx2(w2c_engine* instance, u32 frames);
}

namespace {

auto chooseRender() noexcept {
#ifdef FOLDLINE_HAS_AVX2_BUILD
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2") && !std::getenv("FOLDLINE_NO_AVX2")) return &foldline_render_avx2;
#endif
  return &foldline_render_baseline;
}

const auto kRender = chooseRender();

}  // namespace

u32 w2c_engine_render(w2c_engine* instance, u32 frames) { return kRender(instance, frames); }
