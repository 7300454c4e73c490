# The host that times the built plugin and its peer. It needs the peer's plugin headers, and is left out without them.

find_path(FOLDLINE_DSSI_DIR dssi.h)
find_path(FOLDLINE_ALSA_DIR alsa/seq_event.h)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND FOLDLINE_DSSI_DIR AND FOLDLINE_ALSA_DIR)
  add_executable(foldline_bench main.cpp clap-synth.cpp dssi-synth.cpp)
  target_link_libraries(foldline_bench PRIVATE foldline_headers foldline_warnings ${CMAKE_DL_LIBS})
  set_target_properties(foldline_bench PROPERTIES OUTPUT_NAME foldline-bench RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
endif()
