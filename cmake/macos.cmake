# The toolchain file for one processor of macOS, on Debian and without Apple's SDK: zig compiles, and LLVM's ld64.lld links.
# scripts/package/macos.ts gives the three variables below.

set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES FOLDLINE_ZIG_DIR FOLDLINE_MAC_PROCESSOR FOLDLINE_MAC_VERSION)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)

set(CMAKE_SYSTEM_NAME Darwin)
set(CMAKE_SYSTEM_VERSION 20)
set(CMAKE_SYSTEM_PROCESSOR ${FOLDLINE_MAC_PROCESSOR})
set(CMAKE_C_COMPILER "${FOLDLINE_ZIG_DIR}/zig" cc)
set(CMAKE_CXX_COMPILER "${FOLDLINE_ZIG_DIR}/zig" c++)
set(CMAKE_C_FLAGS_INIT "-target ${FOLDLINE_MAC_PROCESSOR}-macos.${FOLDLINE_MAC_VERSION} -g0")
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
find_program(CMAKE_AR llvm-ar REQUIRED)
find_program(CMAKE_RANLIB llvm-ranlib REQUIRED)
set(CMAKE_INSTALL_NAME_TOOL llvm-install-name-tool)
set(CMAKE_SKIP_RPATH TRUE)
set(CMAKE_USER_MAKE_RULES_OVERRIDE_CXX "${CMAKE_CURRENT_LIST_DIR}/macos-linking.cmake")
# To link CMake's probe of the compiler, zig would build all its libraries a second time.
set(CMAKE_C_COMPILER_ID_FLAGS_ALWAYS -c)
set(CMAKE_CXX_COMPILER_ID_FLAGS_ALWAYS -c)
