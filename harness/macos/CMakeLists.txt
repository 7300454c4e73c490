# `mach-o PROGRAM ARGUMENTS` runs our macOS builds on Linux, with stand-ins for Apple's libraries. It is for tests only.

if(APPLE)
  # The part of libSystem that unwinds exceptions is LLVM's, and zig has its source.
  set(unwinder "${FOLDLINE_ZIG_DIR}/lib/libunwind")
  set(registers "${unwinder}/src/UnwindRegistersSave.S" "${unwinder}/src/UnwindRegistersRestore.S")
  set_source_files_properties(${registers} PROPERTIES LANGUAGE C COMPILE_OPTIONS "-x;assembler-with-cpp")
  add_library(foldline_mach_o MODULE "${unwinder}/src/libunwind.cpp" "${unwinder}/src/UnwindLevel1.c" ${registers})
  target_include_directories(foldline_mach_o PRIVATE "${unwinder}/include")
  target_compile_options(foldline_mach_o PRIVATE -w -funwind-tables -D_LIBUNWIND_IS_NATIVE_ONLY
    $<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions -fno-rtti>)
  set_target_properties(foldline_mach_o PROPERTIES
    PREFIX "" SUFFIX "" OUTPUT_NAME unwinder LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS loader/*.cpp stand-ins/*.cpp)
add_executable(foldline_mach_o ${sources})
target_include_directories(foldline_mach_o PRIVATE . "${PROJECT_SOURCE_DIR}/plugin-host")
target_compile_options(foldline_mach_o PRIVATE -O1)
target_link_libraries(foldline_mach_o PRIVATE foldline_warnings ${CMAKE_DL_LIBS})
set_target_properties(foldline_mach_o PROPERTIES
  EXPORT_COMPILE_COMMANDS OFF OUTPUT_NAME mach-o RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
