# What the tests of docs/development/reliability.md need.

# The traps in stand-in/traps.wat, as C whose names keep clear of the engine's.
set(traps_dir "${CMAKE_CURRENT_BINARY_DIR}/traps")
configure_file(stand-in/traps.wat "${traps_dir}/traps.wat" @ONLY)
add_custom_command(
  OUTPUT "${traps_dir}/whole.c"
  COMMAND "${FOLDLINE_NODE}" "${node_modules}/wabt/bin/wat2wasm" "${traps_dir}/traps.wat" --output "${traps_dir}/traps.wasm"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build/native-engine.ts "${traps_dir}/traps.wasm" "${traps_dir}"
  DEPENDS "${traps_dir}/traps.wat" "${PROJECT_SOURCE_DIR}/scripts/build/native-engine.ts"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  VERBATIM)
add_library(foldline_traps STATIC "${traps_dir}/whole.c")
target_link_libraries(foldline_traps PRIVATE foldline_wasm_runtime foldline_headers)
target_compile_options(foldline_traps PRIVATE -O2 -fno-sanitize=all)
target_compile_definitions(foldline_traps PRIVATE foldline_render_baseline=foldline_trap w2c_engine_memory=traps_memory
  wasm2c_engine_instantiate=traps_instantiate wasm2c_engine_free=traps_free wasm2c_engine_get_func_type=traps_type
  foldline_presets=traps_presets)

# The same plugins around an engine in which things go wrong to order.
add_library(foldline_stand_in OBJECT stand-in/switch.cpp)
target_link_libraries(foldline_stand_in PRIVATE foldline_engine foldline_warnings)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS stand-in/switch.cpp)
file(STRINGS stand-in/switch.cpp wraps REGEX "^WRAP")
list(TRANSFORM wraps REPLACE "^WRAP.([A-Za-z]+).*" "LINKER:--wrap=w2c_engine_\\1")
foreach(format clap vst3)
  foldline_plugin(foldline_stand_in_${format} ${format} "${CMAKE_CURRENT_BINARY_DIR}/stand-in-${format}.so")
  target_link_libraries(foldline_stand_in_${format} PRIVATE foldline_stand_in foldline_traps)
  target_link_options(foldline_stand_in_${format} PRIVATE ${wraps} LINKER:--wrap=w2c_engine_parseParam)
endforeach()

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  return()
endif()
target_sources(foldline_stand_in PRIVATE stand-in/offences.cpp)
target_compile_definitions(foldline_stand_in PRIVATE FOLDLINE_HAS_OFFENCES)

if(FOLDLINE_SANITIZE)
  target_sources(foldline_driver PRIVATE sanitizer-options.cpp)
  target_compile_definitions(foldline_driver PRIVATE FOLDLINE_REPORTS="${PROJECT_BINARY_DIR}/reports")
  # The sanitizers call the options before they are ready for instrumented code.
  set_source_files_properties(sanitizer-options.cpp TARGET_DIRECTORY foldline_driver PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)

  get_directory_property(driver_targets DIRECTORY "${PROJECT_SOURCE_DIR}/harness/driver" BUILDSYSTEM_TARGETS)
  add_custom_target(foldline_sanitized)
  add_dependencies(foldline_sanitized ${driver_targets} foldline_clap foldline_vst3 foldline_stand_in_clap foldline_stand_in_vst3)
else()
  # It takes the place of malloc, as a sanitizer does.
  add_library(foldline_watcher MODULE watcher/watcher.cpp watcher/library-calls.cpp watcher/system-calls.cpp)
  target_link_libraries(foldline_watcher PRIVATE foldline_warnings ${CMAKE_DL_LIBS})
  target_link_options(foldline_watcher PRIVATE LINKER:-z,now)
endif()
