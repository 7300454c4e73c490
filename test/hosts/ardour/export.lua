-- Exports a project's master bus. Further arguments: the folder for the file, and the ID of the export preset.
local project = dofile(os.getenv("PROJECT_LUA"))
local session = project.open()

local export = session:simple_export()
export:set_name("take")
export:set_folder(arg[2])
export:set_range(session:current_start_sample(), session:current_end_sample())
assert(export:set_preset(arg[3]), "the export preset is missing")
assert(export:check_outputs(), "there is nothing to export")
assert(export:run_export(), "the export failed")
close_session()
