add_library(foldline_webview2_stand_in MODULE EXCLUDE_FROM_ALL runtime.cpp)
target_include_directories(foldline_webview2_stand_in PRIVATE "${PROJECT_SOURCE_DIR}/plugin-host")
target_link_libraries(foldline_webview2_stand_in PRIVATE foldline_headers foldline_warnings ws2_32 -static -s)
target_compile_options(foldline_webview2_stand_in PRIVATE -O0)
# Where an installed runtime has it.
set_target_properties(foldline_webview2_stand_in PROPERTIES
  PREFIX "" OUTPUT_NAME EmbeddedBrowserWebView LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/webview2/EBWebView/x64")
