# The editor's window, as the library `foldline_editor`, and what it needs of the system. The page is embedded, so that a
# plugin is one file that works from any folder. On Linux it is in a helper program, and that in the plugins.

option(FOLDLINE_EDITOR "Build the editor's window where this system has a webview" ON)

foldline_find_headers(FOLDLINE_JSON_DIR nlohmann json.hpp nlohmann-json3-dev)
foldline_library(foldline_editor editor)

set(editor_sources "${PROJECT_SOURCE_DIR}/plugin-host/editor")
if(WIN32)
  set(system_sources windows/system.cpp windows/disk.cpp)
  set(view_sources windows/web-view.cpp windows/browser.cpp windows/child-window.cpp windows/file-chooser.cpp windows/runtime.cpp)
elseif(APPLE)
  set(system_sources macos/system.cpp posix/disk.cpp)
  set(view_sources macos/web-view.cpp macos/page-view.cpp macos/host-keys.cpp)
else()
  set(system_sources linux/system.cpp posix/disk.cpp)
endif()

# A library of sources in plugin-host/editor that the helper programs may link too.
function(foldline_editor_library name)
  list(TRANSFORM ARGN PREPEND "${editor_sources}/")
  add_library(${name} STATIC ${ARGN})
  target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}/plugin-host")
  target_link_libraries(${name} PUBLIC foldline_headers foldline_warnings)
  if(FOLDLINE_SANITIZE)
    target_compile_options(${name} PRIVATE -fno-sanitize=all)
  endif()
endfunction()

foldline_editor_library(foldline_system services/files.cpp ${system_sources})
target_link_libraries(foldline_editor PUBLIC foldline_system)

# Makes `foldline_page`: the page and its services, for whatever has the web view.
function(foldline_page_library)
  foldline_editor_library(foldline_page services/page.cpp services/page-services.cpp)
  target_link_libraries(foldline_page PUBLIC foldline_system)
  add_dependencies(foldline_page foldline_generated_page)
  set_source_files_properties("${editor_sources}/services/page.cpp" PROPERTIES
    COMPILE_DEFINITIONS FOLDLINE_PAGE="${editor_page}"
    OBJECT_DEPENDS "${editor_page}")
endfunction()

# These systems have the web view in the host's process.
if(FOLDLINE_EDITOR AND view_sources)
  foldline_page_library()
  list(TRANSFORM view_sources PREPEND "${editor_sources}/")
  target_sources(foldline_editor PRIVATE ${view_sources})
  target_link_libraries(foldline_editor PUBLIC foldline_page)
  return()
endif()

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
  foldline_page_library()
  target_link_libraries(foldline-webview PRIVATE foldline_page)
endif()

target_sources(foldline_editor PRIVATE plugin-host/editor/linux/helper.cpp plugin-host/editor/linux/web-view.cpp)
set_source_files_properties(plugin-host/editor/linux/web-view.cpp PROPERTIES
  COMPILE_DEFINITIONS
    "FOLDLINE_WEBVIEW_PROGRAM=\"${editor_dir}/foldline-webview\";FOLDLINE_NOTICE_PROGRAM=\"${editor_dir}/foldline-notice\""
  OBJECT_DEPENDS "${editor_dir}/foldline-webview;${editor_dir}/foldline-notice")
