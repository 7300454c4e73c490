# The program in every archive that tries the plugins on the user's own system, with the test driver's hosts.

set(known_take "${engine_dir}/known-take.h")
if(NOT FOLDLINE_GENERATED_BUILD)
  add_custom_command(
    OUTPUT "${known_take}"
    COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build/known-take.ts "${engine_wasm}" "${known_take}"
    DEPENDS "${engine_wasm}" "${PROJECT_SOURCE_DIR}/scripts/build/known-take.ts"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    VERBATIM)
endif()

set(system $<IF:$<PLATFORM_ID:Windows>,windows,$<IF:$<PLATFORM_ID:Darwin>,macos,linux>>)
add_executable(foldline_self_check main.cpp "${CMAKE_CURRENT_SOURCE_DIR}/${system}/window.cpp" "${known_take}")
add_dependencies(foldline_self_check foldline_generated_engine)
target_include_directories(foldline_self_check PRIVATE "${PROJECT_SOURCE_DIR}/plugin-host")
target_include_directories(foldline_self_check SYSTEM PRIVATE "${engine_dir}")
target_compile_definitions(foldline_self_check PRIVATE
  FOLDLINE_VERSION="${PROJECT_VERSION}"
  FOLDLINE_PROCESSOR="${CMAKE_SYSTEM_PROCESSOR}"
  FOLDLINE_CLAP_BINARY="${clap_binary}"
  FOLDLINE_VST3_BINARY="Foldline.vst3/Contents/${vst3_binary}")
target_link_libraries(foldline_self_check PRIVATE foldline_hosts)
set_target_properties(foldline_self_check PROPERTIES
  OUTPUT_NAME foldline-self-check RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(WIN32)
  target_link_options(foldline_self_check PRIVATE -s)
endif()
