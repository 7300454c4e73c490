# AssemblyScript to Wasm to C to the static library `foldline_engine`, with the runtime that the C needs.

find_program(FOLDLINE_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(node_modules "${PROJECT_SOURCE_DIR}/node_modules")
if(NOT EXISTS "${node_modules}/wabt/bin/wasm2c" OR NOT EXISTS "${node_modules}/assemblyscript/bin/asc.js")
  message(FATAL_ERROR "The compilers for the engine are missing. Run `npm ci` first.")
endif()

set(engine_dir "${PROJECT_BINARY_DIR}/engine")
set(engine_wasm "${engine_dir}/engine.wasm")
set(engine_c "${engine_dir}/generated/engine.c")
set(whole_c "${engine_dir}/generated/whole.c")
set(render_c "${engine_dir}/generated/render.c")
set(engine_h "${engine_dir}/generated/engine.h")
file(MAKE_DIRECTORY "${engine_dir}/generated")
file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/dsp/*.ts" "${PROJECT_SOURCE_DIR}/presets/*.ts")

add_custom_command(
  OUTPUT "${engine_wasm}" "${whole_c}" "${render_c}" "${engine_h}"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build-engine.ts "${engine_wasm}"
  COMMAND "${FOLDLINE_NODE}" "${node_modules}/wabt/bin/wasm2c" "${engine_wasm}" --module-name engine --output "${engine_c}"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/native-engine.ts "${engine_c}" "${whole_c}" "${render_c}"
  DEPENDS ${engine_sources} "${PROJECT_SOURCE_DIR}/asconfig.json" "${PROJECT_SOURCE_DIR}/scripts/build-engine.ts" "${PROJECT_SOURCE_DIR}/scripts/native-engine.ts"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Compiling the engine to Wasm, and that to C"
  VERBATIM)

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

add_library(foldline_engine STATIC "${whole_c}" "${engine_h}" plugin-host/wasm-runtime/render-choice.cpp)
target_include_directories(foldline_engine SYSTEM PUBLIC "${engine_dir}")
target_link_libraries(foldline_engine PUBLIC foldline_wasm_runtime PRIVATE foldline_headers)

# Fused multiply-adds would round differently from Wasm, and the plugin would no longer match the command line.
target_compile_options(foldline_engine PRIVATE -O2 -ffp-contract=off -fno-math-errno)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set_source_files_properties("${whole_c}" PROPERTIES COMPILE_OPTIONS -march=x86-64-v2)
  # Wasm's vectors are 128 bits wide; what AVX2 brings is instructions that keep their operands.
  set_source_files_properties("${render_c}" PROPERTIES COMPILE_OPTIONS
    "-O3;-finline-limit=600;-march=x86-64-v2;-mavx2;-mprefer-vector-width=128")
  target_sources(foldline_engine PRIVATE "${render_c}")
  target_compile_definitions(foldline_engine PRIVATE FOLDLINE_HAS_AVX2_BUILD)
endif()
# Wasm checks its own accesses and shares nothing between threads, so a sanitizer would only make it slow.
if(FOLDLINE_SANITIZE)
  target_compile_options(foldline_engine PRIVATE -fno-sanitize=all -g0)
endif()

# The command line and the tests load the very Wasm that is in the plugins.
add_custom_target(foldline_dist_wasm ALL
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${PROJECT_SOURCE_DIR}/dist"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${engine_wasm}" "${PROJECT_SOURCE_DIR}/dist/engine.wasm"
  VERBATIM)
add_dependencies(foldline_dist_wasm foldline_engine)
