# The core, and the two plugins on it.

if(WIN32)
  # travesty gives COM's result codes as unsigned numbers, and its functions return them as signed ones.
  target_compile_options(foldline_warnings INTERFACE -Wno-overflow -Wno-sign-conversion)
endif()

function(foldline_library name folder)
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/plugin-host/${folder}/*.cpp")
  add_library(${name} OBJECT ${sources})
  target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}/plugin-host")
  target_compile_definitions(${name} PUBLIC FOLDLINE_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${name} PUBLIC foldline_engine foldline_headers foldline_warnings)
endfunction()

foldline_library(foldline_core core)
foldline_library(foldline_clap_entry clap)
foldline_library(foldline_vst3_entry vst3)
include(cmake/editor.cmake)

# Links the entry of `format` (clap or vst3), the core and the editor into the library `path`.
function(foldline_plugin name format path)
  add_library(${name} MODULE)
  target_link_libraries(${name} PRIVATE foldline_${format}_entry foldline_core foldline_editor)
  cmake_path(GET path PARENT_PATH folder)
  cmake_path(GET path FILENAME file)
  set_target_properties(${name} PROPERTIES PREFIX "" SUFFIX "" OUTPUT_NAME "${file}" LIBRARY_OUTPUT_DIRECTORY "${folder}")
  if(WIN32)
    # Windows has none of MinGW's libraries.
    target_link_options(${name} PRIVATE -static -s)
  elseif(APPLE)
    # macOS joins the weak symbols that a process's libraries export, such as `operator new`.
    target_link_options(${name} PRIVATE "SHELL:-exported_symbols_list \"${PROJECT_SOURCE_DIR}/plugin-host/${format}/macos-exports.txt\"")
  else()
    # Nothing but the entry points is exported, so that nothing of ours meets another plugin's. Binding at load time
    # keeps the dynamic linker off the audio thread.
    set(exports "${PROJECT_SOURCE_DIR}/plugin-host/${format}/exports.map")
    target_link_options(${name} PRIVATE "LINKER:--version-script=${exports}" LINKER:-z,now LINKER:--no-undefined)
    set_target_properties(${name} PROPERTIES LINK_DEPENDS "${exports}")
  endif()
endfunction()

set(clap_binary Foldline.clap)
if(WIN32)
  set(vst3_binary "x86_64-win/Foldline.vst3")
elseif(APPLE)
  set(vst3_binary MacOS/Foldline)
  set(clap_binary Foldline.clap/Contents/MacOS/Foldline)
else()
  set(vst3_binary "${CMAKE_SYSTEM_PROCESSOR}-linux/Foldline.so")
endif()
foldline_plugin(foldline_clap clap "${PROJECT_BINARY_DIR}/${clap_binary}")
foldline_plugin(foldline_vst3 vst3 "${PROJECT_BINARY_DIR}/Foldline.vst3/Contents/${vst3_binary}")
