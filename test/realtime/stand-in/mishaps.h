#pragma once

#include <string>

#include "wasm-rt.h"

/// Something that goes wrong inside a call into the engine that has this memory.
using Mishap = void (*)(wasm_rt_memory_t& memory);

#ifdef FOLDLINE_HAS_OFFENCES
/// Something that the watcher or a sanitizer must notice.
Mishap findOffence(const std::string& name);
#else
inline Mishap findOffence(const std::string&) { return nullptr; }
#endif
