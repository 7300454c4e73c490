# The engine's C as the static library `foldline_engine`, with the runtime that it needs.

add_library(foldline_wasm_runtime STATIC
  plugin-host/wasm-runtime/memory.cpp
  plugin-host/wasm-runtime/trap-guard.cpp)
target_include_directories(foldline_wasm_runtime PUBLIC plugin-host/wasm-runtime)
target_link_libraries(foldline_wasm_runtime PRIVATE foldline_warnings)

file(READ "${PROJECT_SOURCE_DIR}/asconfig.json" asconfig)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/asconfig.json")
string(JSON memory_pages GET "${asconfig}" options initialMemory)
math(EXPR memory_bytes "${memory_pages} * 65536")
target_compile_definitions(foldline_wasm_runtime PUBLIC WASM_RT_MEMORY_BYTES=${memory_bytes}ULL)

if(FOLDLINE_PLAIN_BUILD)
  add_library(foldline_engine STATIC IMPORTED GLOBAL)
  set_target_properties(foldline_engine PROPERTIES IMPORTED_LOCATION "${FOLDLINE_PLAIN_BUILD}/libfoldline_engine.a")
  target_include_directories(foldline_engine INTERFACE "${engine_dir}")
  target_link_libraries(foldline_engine INTERFACE foldline_wasm_runtime)
  return()
endif()

add_library(foldline_engine STATIC "${whole_c}" "${engine_h}" plugin-host/wasm-runtime/render-choice.cpp)
target_include_directories(foldline_engine SYSTEM PUBLIC "${engine_dir}")
add_dependencies(foldline_engine foldline_generated_engine)
target_link_libraries(foldline_engine PUBLIC foldline_wasm_runtime PRIVATE foldline_headers)

# Fused multiply-adds would round differently from Wasm, and the plugin would no longer match the command line.
target_compile_options(foldline_engine PRIVATE -O2 -ffp-contract=off -fno-math-errno)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  # zig, which compiles for macOS, has its own names for processors.
  set(with_sse42 $<IF:$<PLATFORM_ID:Darwin>,-mcpu=x86_64_v2,-march=x86-64-v2>)
  set_source_files_properties("${whole_c}" PROPERTIES COMPILE_OPTIONS ${with_sse42})
  set_source_files_properties("${render_c}" PROPERTIES COMPILE_OPTIONS
    "-O3;$<$<NOT:$<PLATFORM_ID:Darwin>>:-finline-limit=600>;${with_sse42};-mavx2;-mprefer-vector-width=128")
  target_sources(foldline_engine PRIVATE "${render_c}")
  target_compile_definitions(foldline_engine PRIVATE FOLDLINE_HAS_AVX2_BUILD)
  if(MINGW)
    # On Windows GCC aligns the stack to 16 bytes only, yet spills 32-byte registers with moves that need 32.
    target_compile_options(foldline_engine PRIVATE -Wa,-muse-unaligned-vector-move)
  endif()
endif()
# Wasm checks its own accesses and shares nothing between threads, so a sanitizer would only make it slow.
if(FOLDLINE_SANITIZE)
  target_compile_options(foldline_engine PRIVATE -fno-sanitize=all -g0)
endif()
