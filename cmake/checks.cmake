# Warnings for our own C++, as the target `foldline_warnings`, and sanitizers for everything.

option(FOLDLINE_WERROR "Treat warnings as errors" OFF)
set(FOLDLINE_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")
set(FOLDLINE_PLAIN_BUILD "" CACHE PATH
  "A finished build to take the engine and the editor's helper programs from, since those are never sanitized")

add_library(foldline_warnings INTERFACE)
target_compile_options(foldline_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion $<$<BOOL:${FOLDLINE_WERROR}>:-Werror>)

if(FOLDLINE_SANITIZE)
  add_compile_options(-fsanitize=${FOLDLINE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
  add_link_options(-fsanitize=${FOLDLINE_SANITIZE})
endif()
