-- Plays a project from the start, sets parameters as a user would, and saves it. Further arguments: the frame to play
-- to, then each parameter's name and value.
local project = dofile(os.getenv("PROJECT_LUA"))
local session = project.open()

session:request_roll(ARDOUR.TransportRequestSource.TRS_UI)
project.wait_until(function() return session:transport_sample() > tonumber(arg[2]) end)
session:request_stop(false, false, ARDOUR.TransportRequestSource.TRS_UI)
project.wait_until(function() return session:transport_stopped() end)

local insert = session:route_by_name("keys"):nth_plugin(0)
for at = 3, #arg, 2 do
  assert(ARDOUR.LuaAPI.set_processor_param(insert, project.port(insert, arg[at]), tonumber(arg[at + 1])))
  project.wait_for_blocks(session)
end
project.save_and_close(session)
