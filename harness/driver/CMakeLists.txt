# The host that tests and the demo play the built plugins in. harness/plugin/driver.ts speaks to it.

find_package(Threads REQUIRED)
add_library(foldline_hosts OBJECT hosted-plugin.cpp clap-host.cpp vst3-host.cpp system.cpp)
target_link_libraries(foldline_hosts PUBLIC foldline_headers foldline_warnings Threads::Threads ${CMAKE_DL_LIBS})
add_executable(foldline_driver main.cpp)
target_link_libraries(foldline_driver PRIVATE foldline_hosts)
set_target_properties(foldline_driver PROPERTIES OUTPUT_NAME foldline-driver RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(WIN32)
  target_link_options(foldline_hosts INTERFACE -static)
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
