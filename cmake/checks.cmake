# Warnings for our own C++, as the target `foldline_warnings`, and sanitizers for everything.

option(FOLDLINE_WERROR "Treat warnings as errors" OFF)
set(FOLDLINE_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

add_library(foldline_warnings INTERFACE)
target_compile_options(foldline_warnings INTERFACE
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion $<$<BOOL:${FOLDLINE_WERROR}>:-Werror>)

if(FOLDLINE_SANITIZE)
  add_compile_options(-fsanitize=${FOLDLINE_SANITIZE} -fno-sanitize-recover=all -g1)
  add_link_options(-fsanitize=${FOLDLINE_SANITIZE})
endif()
