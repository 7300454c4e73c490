# A host on Steinberg's own headers, which Debian has with JUCE. It is left out without them, and is never distributed.

find_path(FOLDLINE_VST3_SDK_DIR pluginterfaces/base/funknown.h
  PATHS /usr/share/juce/modules/juce_audio_processors/format_types/VST3_SDK NO_CMAKE_FIND_ROOT_PATH)
if(FOLDLINE_VST3_SDK_DIR)
  add_executable(foldline_sdk_host sdk-host.cpp)
  target_include_directories(foldline_sdk_host SYSTEM PRIVATE "${FOLDLINE_VST3_SDK_DIR}")
  target_link_libraries(foldline_sdk_host PRIVATE foldline_warnings ${CMAKE_DL_LIBS} $<$<BOOL:${WIN32}>:-static>)
  set_target_properties(foldline_sdk_host PROPERTIES OUTPUT_NAME sdk-host)
endif()

if(WIN32)
  add_subdirectory(../platforms/webview2/stand-in webview2)
endif()
