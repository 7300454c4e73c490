-- Puts listener.lua after the plugin, sets a parameter to 1, and writes what the listener then shows. Further
-- arguments: the parameter's name, and the file to write.
local project = dofile(os.getenv("PROJECT_LUA"))
local session = project.open()
local track = session:route_by_name("keys")
local insert = track:nth_plugin(0)
local listener = ARDOUR.LuaAPI.new_luaproc(session, "Listener")
assert(track:add_processor_by_index(listener, 1, nil, true) == 0, "the listener was not added")
project.wait_for_blocks(session)
assert(ARDOUR.LuaAPI.set_processor_param(insert, project.port(insert, arg[2]), 1))
project.wait_for_blocks(session)
project.wait_for_blocks(session)

local file = assert(io.open(arg[3], "w"))
for port = 0, 3 do file:write((ARDOUR.LuaAPI.get_processor_param(listener, port)), " ") end
file:close()
close_session()
