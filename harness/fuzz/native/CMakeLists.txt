# The fuzzers need clang, so they are a project of their own, which ../build.ts configures. It compiles the C that the
# finished build in FOLDLINE_PLAIN_BUILD has made from the engine.
cmake_minimum_required(VERSION 3.25)
project(FoldlineFuzzers LANGUAGES C CXX)

cmake_path(SET root NORMALIZE "${PROJECT_SOURCE_DIR}/../../..")
set(node_headers "${root}/node_modules/node-api-headers/include")

# As part of the main build it only tells clang-tidy how to read these sources.
if(NOT PROJECT_IS_TOP_LEVEL)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_library(foldline_fuzz_sources OBJECT EXCLUDE_FROM_ALL ${sources})
  target_include_directories(foldline_fuzz_sources SYSTEM PRIVATE "${node_headers}")
  target_link_libraries(foldline_fuzz_sources PRIVATE foldline_core)
  return()
endif()

set(CMAKE_CXX_STANDARD 20)
file(READ "${root}/asconfig.json" asconfig)
string(JSON memory_pages GET "${asconfig}" options initialMemory)
add_compile_definitions("WASM_RT_MEMORY_BYTES=(${memory_pages}*65536ULL)")
include_directories("${root}/plugin-host" "${root}/plugin-host/wasm-runtime")
include_directories(SYSTEM "${FOLDLINE_PLAIN_BUILD}/engine" "${FOLDLINE_PLAIN_BUILD}/include" "${node_headers}")
add_compile_options(-O1)

# Edges alone. Tracing comparisons would slow every checked access of the engine, and let addresses steer a seeded run.
set(coverage -fsanitize-coverage=inline-8bit-counters,pc-table)
set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all -gline-tables-only)

# Wasm checks its own accesses, so the engine needs no sanitizer.
add_library(engine OBJECT "${FOLDLINE_PLAIN_BUILD}/engine/generated/whole.c")
target_compile_options(engine PRIVATE ${coverage} -w -march=x86-64-v2 -ffp-contract=off -fno-math-errno)

file(GLOB shell_sources CONFIGURE_DEPENDS "${root}/plugin-host/core/*.cpp" "${root}/plugin-host/wasm-runtime/*.cpp")
add_library(shell OBJECT ${shell_sources})
add_library(page OBJECT "${root}/plugin-host/editor/protocol.cpp" "${root}/plugin-host/editor/page-session.cpp")
target_compile_options(shell PRIVATE ${coverage} ${sanitizers})
target_compile_options(page PRIVATE ${coverage} ${sanitizers})

add_library(harness OBJECT oracle.cpp faults.cpp mutate.cpp large-blocks.cpp)
set(wrapped wasm_rt_trap wasm2c_engine_instantiate w2c_engine_render w2c_engine_paramValue w2c_engine_refusalText
            w2c_engine_sysex w2c_engine_loadState w2c_engine_command calloc free _Znwm _ZdlPv)
list(TRANSFORM wrapped PREPEND "LINKER:--wrap=")
foreach(target sysex state editor)
  add_executable(${target} ${target}.cpp)
  target_link_libraries(${target} PRIVATE harness shell engine)
  # Clang 14's AddressSanitizer can collide with a program that a newer kernel has placed at random.
  target_link_options(${target} PRIVATE -fsanitize=fuzzer ${sanitizers} -no-pie ${wrapped})
endforeach()
target_link_libraries(editor PRIVATE page)

execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -print-file-name=libclang_rt.fuzzer_no_main-${CMAKE_SYSTEM_PROCESSOR}.a
                OUTPUT_VARIABLE libfuzzer OUTPUT_STRIP_TRAILING_WHITESPACE)
add_library(addon MODULE node-addon.cpp)
target_link_libraries(addon PRIVATE "${libfuzzer}")
set_target_properties(addon PROPERTIES PREFIX "" OUTPUT_NAME libfuzzer SUFFIX .node)
