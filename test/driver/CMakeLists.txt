# The host that tests and the demo play the built plugins in. test/support/driver.ts speaks to it.

find_package(Threads REQUIRED)
add_executable(foldline_driver main.cpp hosted-plugin.cpp clap-host.cpp vst3-host.cpp)
target_link_libraries(foldline_driver PRIVATE foldline_headers foldline_warnings Threads::Threads ${CMAKE_DL_LIBS})
set_target_properties(foldline_driver PROPERTIES OUTPUT_NAME foldline-driver RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(WIN32)
  target_link_options(foldline_driver PRIVATE -static)
endif()

if(NOT WIN32)
  # The same plugins around an engine that can be made to trap.
  add_library(foldline_trap_switch OBJECT trap-switch.cpp)
  target_link_libraries(foldline_trap_switch PRIVATE foldline_engine foldline_warnings)
  foreach(format clap vst3)
    foldline_plugin(foldline_trapping_${format} ${format} "${CMAKE_CURRENT_BINARY_DIR}/trapping-${format}.so")
    target_link_libraries(foldline_trapping_${format} PRIVATE foldline_trap_switch)
    target_link_options(foldline_trapping_${format} PRIVATE LINKER:--wrap=w2c_engine_midi LINKER:--wrap=w2c_engine_formatParam)
  endforeach()
endif()

# Uses the core as an editor window does.
add_executable(foldline_editor_calls editor-calls.cpp)
target_link_libraries(foldline_editor_calls PRIVATE foldline_core)

# The other windows on the desktop of the editor's tests.
if(WEBKIT_FOUND)
  pkg_check_modules(GTK REQUIRED IMPORTED_TARGET gtk+-3.0)
  add_executable(foldline_desktop_window desktop-window.cpp)
  target_link_libraries(foldline_desktop_window PRIVATE PkgConfig::GTK foldline_warnings)
endif()
