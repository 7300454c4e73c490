# Finds the third-party headers, and offers them as the target `foldline_headers`.

set(headers_dir "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${headers_dir}")

# Each folder is linked into one of our own, so that a cross build never sees the rest of /usr/include.
function(foldline_find_headers variable folder probe package)
  find_path(${variable} "${probe}"
    PATHS /usr/share/dpf/distrho/src /usr/local/include /usr/include
    PATH_SUFFIXES "${folder}"
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
    DOC "The folder of ${folder} headers, which holds ${probe}")
  if(NOT EXISTS "${${variable}}/${probe}")
    message(FATAL_ERROR "The ${folder} headers were not found. Install Debian's ${package}, "
                        "or set ${variable} to the folder that holds ${probe}.")
  endif()
  file(CREATE_LINK "${${variable}}" "${headers_dir}/${folder}" SYMBOLIC)
endfunction()

foldline_find_headers(FOLDLINE_CLAP_DIR clap plugin-factory.h dpf-source)
foldline_find_headers(FOLDLINE_TRAVESTY_DIR travesty edit_controller.h dpf-source)
foldline_find_headers(FOLDLINE_SIMDE_DIR simde wasm/simd128.h libsimde-dev)

add_library(foldline_headers INTERFACE)
target_include_directories(foldline_headers SYSTEM INTERFACE "${headers_dir}")
