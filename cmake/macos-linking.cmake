# CMake's link commands for macos.cmake. zig's own linker can neither make a bundle nor limit what it exports.

string(REPLACE aarch64 arm64 apple_processor "${FOLDLINE_MAC_PROCESSOR}")
set(runtime "${FOLDLINE_ZIG_DIR}/runtime-${FOLDLINE_MAC_PROCESSOR}")
string(JOIN " " link_command
  "ld64.lld-19 -arch ${apple_processor} -platform_version macos ${FOLDLINE_MAC_VERSION} 15.5"
  # The padding is room for the signature's load command.
  "-dead_strip -x -no_fixup_chains -headerpad 0x1000 <LINK_FLAGS> -o <TARGET> <OBJECTS> <LINK_LIBRARIES>"
  # libSystem comes first, or memcpy would be compiler-rt's.
  "\"${FOLDLINE_ZIG_DIR}/lib/libc/darwin/libSystem.tbd\""
  "\"${runtime}/libc++.a\" \"${runtime}/libc++abi.a\" \"${runtime}/libcompiler_rt.a\"")
set(CMAKE_CXX_CREATE_SHARED_MODULE "${link_command} -bundle")
set(CMAKE_CXX_LINK_EXECUTABLE "${link_command} -no_exported_symbols")
set(CMAKE_CXX_LINKER_WRAPPER_FLAG "")
