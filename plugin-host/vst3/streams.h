#pragma once

#include <travesty/bstream.h>

#include "core/core.h"
#include "vst3/com.h"

namespace foldline::vst3 {

inline Core::StreamReader readerFor(v3_bstream** stream) {
  return [stream](uint8_t* bytes, size_t size) {
    // Hosts disagree on the result of a read that meets the end, so only the count is trusted.
    int32_t count = 0;
    invoke(stream, &v3_bstream::read, bytes, static_cast<int32_t>(size), &count);
    return std::max(count, 0);
  };
}

inline Core::StreamWriter writerFor(v3_bstream** stream) {
  return [stream](const uint8_t* bytes, size_t size) {
    int32_t count = 0;
    const v3_result result =
        invoke(stream, &v3_bstream::write, const_cast<uint8_t*>(bytes), static_cast<int32_t>(size), &count);
    return result == V3_OK ? count : -1;
  };
}

}  // namespace foldline::vst3
