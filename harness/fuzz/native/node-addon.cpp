// libFuzzer for Node: ../node/libfuzzer.ts gives the types. Jazzer.js would do, but it takes no custom mutator, and its
// addon needs a newer C library than Debian 12 has.
#include <node_api.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <string>
#include <vector>

extern "C" {
int LLVMFuzzerRunDriver(int* argc, char*** argv, int (*testOne)(const uint8_t* data, size_t size));
size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t maxSize);
// NOLINTBEGIN(bugprone-reserved-identifier)
void __sanitizer_cov_8bit_counters_init(uint8_t* start, uint8_t* end);
void __sanitizer_cov_pcs_init(const uintptr_t* start, const uintptr_t* end);
// NOLINTEND(bugprone-reserved-identifier)
}

namespace {

// libFuzzer's callbacks carry no context, and a process has one run.
napi_env env;
napi_value testOne;
napi_value mutate;

template <size_t Count>
std::array<napi_value, Count> argumentsOf(napi_callback_info call) {
  std::array<napi_value, Count> values{};
  size_t count = Count;
  napi_get_cb_info(env, call, &count, values.data(), nullptr, nullptr);
  return values;
}

std::pair<uint8_t*, size_t> bytesOf(napi_value array) {
  void* data = nullptr;
  size_t size = 0;
  napi_get_typedarray_info(env, array, nullptr, &size, &data, nullptr, nullptr);
  return {static_cast<uint8_t*>(data), size};
}

/// Calls `function(bytes, seed)`, and hands its result to `use`. An exception is a crash, which saves the input.
template <class Use>
void callWith(napi_value function, const uint8_t* data, size_t size, uint32_t seed, Use use) {
  napi_handle_scope scope = nullptr;
  napi_open_handle_scope(env, &scope);
  std::array<napi_value, 2> values{};
  napi_create_buffer_copy(env, size, data, nullptr, values.data());
  napi_create_uint32(env, seed, &values[1]);
  napi_value result = nullptr;
  if (napi_call_function(env, function, function, values.size(), values.data(), &result) != napi_ok) std::abort();
  use(result);
  napi_close_handle_scope(env, scope);
}

napi_value run(napi_env, napi_callback_info call) {
  const auto [flags, counters, test, mutator] = argumentsOf<4>(call);
  testOne = test;
  mutate = mutator;

  const auto [firstCounter, counterCount] = bytesOf(counters);
  // libFuzzer counts what it has covered by a table with an address and a flag for each counter.
  std::vector<uintptr_t> addresses(2 * counterCount);
  __sanitizer_cov_8bit_counters_init(firstCounter, firstCounter + counterCount);
  __sanitizer_cov_pcs_init(addresses.data(), addresses.data() + addresses.size());

  const auto [text, length] = bytesOf(flags);
  std::vector<char*> words;
  for (size_t at = 0; at < length; at += std::strlen(words.back()) + 1) {
    words.push_back(reinterpret_cast<char*>(text + at));
  }
  auto argc = static_cast<int>(words.size());
  char** argv = words.data();
  LLVMFuzzerRunDriver(&argc, &argv, [](const uint8_t* data, size_t size) {
    callWith(testOne, data, size, 0, [](napi_value) {});
    return 0;
  });
  return nullptr;
}

napi_value mutateInBuffer(napi_env, napi_callback_info call) {
  const auto [buffer, usedBytes] = argumentsOf<2>(call);
  const auto [data, maxSize] = bytesOf(buffer);
  uint32_t size = 0;
  napi_get_value_uint32(env, usedBytes, &size);
  napi_value newSize = nullptr;
  napi_create_uint32(env, static_cast<uint32_t>(LLVMFuzzerMutate(data, size, maxSize)), &newSize);
  return newSize;
}

}  // namespace

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  callWith(mutate, data, size, seed, [&](napi_value result) {
    const auto [bytes, length] = bytesOf(result);
    size = std::min(length, maxSize);
    if (size > 0) std::memcpy(data, bytes, size);
  });
  return size;
}

extern "C" napi_value napi_register_module_v1(napi_env given, napi_value exports) {
  env = given;
  const std::array<napi_property_descriptor, 2> functions{{
      {"run", nullptr, run, nullptr, nullptr, nullptr, napi_default, nullptr},
      {"mutateInBuffer", nullptr, mutateInBuffer, nullptr, nullptr, nullptr, napi_default, nullptr},
  }};
  napi_define_properties(env, exports, functions.size(), functions.data());
  return exports;
}
