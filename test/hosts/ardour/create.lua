-- Makes a project with Foldline on a MIDI track. Arguments: the project's folder, then for each automation point a
-- parameter's name, a frame and a value.
local project = dofile(os.getenv("PROJECT_LUA"))
AudioEngine:set_backend("None (Dummy)", "", "")
local session = create_session(arg[1], "song", 48000)
local foldline = ARDOUR.LuaAPI.new_plugin_info("Foldline", ARDOUR.PluginType.VST3)
assert(not foldline:isnil(), "Ardour has not found Foldline")

local midi, stereo = ARDOUR.ChanCount(ARDOUR.DataType("midi"), 1), ARDOUR.ChanCount(ARDOUR.DataType("audio"), 2)
local last = ARDOUR.PresentationInfo.max_order
local track = session:new_midi_track(midi, stereo, true, foldline, nil, nil, 1, "keys", last,
  ARDOUR.TrackMode.Normal, true):front()
-- Another thread connects the track to the master bus.
project.wait_until(function() return track:output():audio(0):connected() and track:output():audio(1):connected() end)
local insert = track:nth_plugin(0)

for at = 2, #arg, 3 do
  local port = project.port(insert, arg[at])
  local _, points = ARDOUR.LuaAPI.plugin_automation(insert, port)
  points:set_interpolation(Evoral.InterpolationStyle.Discrete)
  points:add(Temporal.timepos_t(tonumber(arg[at + 1])), tonumber(arg[at + 2]), false, false)
  local parameter = Evoral.Parameter(ARDOUR.AutomationType.PluginAutomation, 0, port)
  local control = insert:to_automatable():automation_control(parameter, false)
  control:set_automation_state(ARDOUR.AutoState.Play)
end
project.save_and_close(session)
