# The sources that Node's tools make: the engine as C, and the editor's page. Their targets are
# `foldline_generated_engine` and `foldline_generated_page`.

set(FOLDLINE_GENERATED_BUILD "${FOLDLINE_PLAIN_BUILD}" CACHE PATH "A finished build to take these from")

if(FOLDLINE_GENERATED_BUILD)
  set(engine_dir "${FOLDLINE_GENERATED_BUILD}/engine")
  set(editor_page "${FOLDLINE_GENERATED_BUILD}/editor/page.html")
elseif(FOLDLINE_IS_CHECKOUT)
  set(engine_dir "${PROJECT_BINARY_DIR}/engine")
  set(editor_page "${PROJECT_BINARY_DIR}/editor/page.html")
else()
  set(engine_dir "${PROJECT_SOURCE_DIR}/dist/native")
  set(editor_page "${engine_dir}/page.html")
endif()
set(whole_c "${engine_dir}/generated/whole.c")
set(render_c "${engine_dir}/generated/render.c")
set(engine_h "${engine_dir}/generated/engine.h")
add_custom_target(foldline_generated_engine DEPENDS "${whole_c}" "${render_c}" "${engine_h}")
add_custom_target(foldline_generated_page DEPENDS "${editor_page}")
add_dependencies(foldline_generated_page foldline_generated_engine)

if(NOT FOLDLINE_IS_CHECKOUT)
  if(NOT EXISTS "${whole_c}")
    message(FATAL_ERROR "This package has no dist/native, so it was made without its `prepare` script.")
  endif()
  return()
endif()

find_program(FOLDLINE_NODE node REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(node_modules "${PROJECT_SOURCE_DIR}/node_modules")
if(NOT EXISTS "${node_modules}/wabt/bin/wasm2c" OR NOT EXISTS "${node_modules}/assemblyscript/bin/asc.js")
  message(FATAL_ERROR "The compilers for the engine are missing. Run `npm ci` first.")
endif()

if(FOLDLINE_GENERATED_BUILD)
  return()
endif()

set(engine_wasm "${engine_dir}/engine.wasm")
file(MAKE_DIRECTORY "${engine_dir}/generated")
file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/dsp/*.ts" "${PROJECT_SOURCE_DIR}/presets/*.ts"
  "${PROJECT_SOURCE_DIR}/lib/preset/*.ts")
add_custom_command(
  OUTPUT "${engine_wasm}" "${whole_c}" "${render_c}" "${engine_h}"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build/engine.ts "${engine_wasm}"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build/native-engine.ts "${engine_wasm}" "${engine_dir}/generated"
  DEPENDS ${engine_sources} asconfig.json scripts/build/engine.ts scripts/build/native-engine.ts
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Compiling the engine to Wasm, and that to C"
  VERBATIM)

file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/ui/*" "${PROJECT_SOURCE_DIR}/lib/*"
  "${PROJECT_SOURCE_DIR}/docs/manual/*" "${PROJECT_SOURCE_DIR}/scripts/docs/*")
add_custom_command(
  OUTPUT "${editor_page}"
  COMMAND "${FOLDLINE_NODE}" --import tsx scripts/build/plugin-page.ts "${engine_wasm}" "${editor_page}"
  DEPENDS ${page_sources} "${engine_wasm}" scripts/build/plugin-page.ts scripts/build/page-bundle.ts package-lock.json
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Bundling the editor's page"
  VERBATIM)

# The command line and the tests load the very Wasm that is in the plugins.
add_custom_target(foldline_dist_wasm ALL
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${PROJECT_SOURCE_DIR}/dist"
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different "${engine_wasm}" "${PROJECT_SOURCE_DIR}/dist/engine.wasm"
  VERBATIM)
add_dependencies(foldline_dist_wasm foldline_generated_engine)
