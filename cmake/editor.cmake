# The editor's window, as the library `foldline_editor`. On Linux the page is embedded in a helper program, and that in
# the plugins, so that a plugin is one file that works from any folder.

option(FOLDLINE_EDITOR "Build the editor's window where this system has a webview" ON)

foldline_find_headers(FOLDLINE_JSON_DIR nlohmann json.hpp nlohmann-json3-dev)
foldline_library(foldline_editor editor)

if(FOLDLINE_EDITOR AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  find_package(PkgConfig QUIET)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(WEBKIT QUIET IMPORTED_TARGET "webkit2gtk-4.1>=2.40" "glib-2.0>=2.74" x11)
    pkg_check_modules(XLIB QUIET IMPORTED_TARGET x11)
  endif()
  if(NOT WEBKIT_FOUND)
    message(WARNING "WebKitGTK 4.1 (2.40 or later) was not found, so the plugins will have no editor. "
                    "Debian's package is libwebkit2gtk-4.1-dev.")
  endif()
endif()
if(NOT FOLDLINE_EDITOR OR NOT WEBKIT_FOUND)
  target_sources(foldline_editor PRIVATE plugin-host/editor/none/web-view.cpp)
  return()
endif()

set(editor_dir "${PROJECT_BINARY_DIR}/editor")

# Makes the program `editor_dir`/foldline-`folder` from the sources in plugin-host/`folder`.
function(foldline_helper folder library)
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/plugin-host/${folder}/*.cpp")
  add_executable(foldline-${folder} ${sources})
  target_include_directories(foldline-${folder} PRIVATE plugin-host)
  target_link_libraries(foldline-${folder} PRIVATE ${library} foldline_warnings)
  set_target_properties(foldline-${folder} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${editor_dir}")
  add_dependencies(foldline_editor foldline-${folder})
  # WebKit does not run under the sanitizers.
  if(FOLDLINE_SANITIZE)
    target_compile_options(foldline-${folder} PRIVATE -fno-sanitize=all)
    target_link_options(foldline-${folder} PRIVATE -fno-sanitize=all)
  endif()
endfunction()

if(FOLDLINE_PLAIN_BUILD)
  set(editor_dir "${FOLDLINE_PLAIN_BUILD}/editor")
else()
  foldline_helper(webview PkgConfig::WEBKIT)
  foldline_helper(notice PkgConfig::XLIB)
  add_dependencies(foldline-webview foldline_generated_page)
  set_source_files_properties(plugin-host/webview/page.cpp PROPERTIES
    COMPILE_DEFINITIONS FOLDLINE_PAGE="${editor_page}"
    OBJECT_DEPENDS "${editor_page}")
endif()

target_sources(foldline_editor PRIVATE plugin-host/editor/linux/helper.cpp plugin-host/editor/linux/web-view.cpp)
set_source_files_properties(plugin-host/editor/linux/web-view.cpp PROPERTIES
  COMPILE_DEFINITIONS
    "FOLDLINE_WEBVIEW_PROGRAM=\"${editor_dir}/foldline-webview\";FOLDLINE_NOTICE_PROGRAM=\"${editor_dir}/foldline-notice\""
  OBJECT_DEPENDS "${editor_dir}/foldline-webview;${editor_dir}/foldline-notice")
