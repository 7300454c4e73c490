-- What the other scripts share. Their first argument is the project's folder.
local project = {}

function project.wait_until(condition)
  while not condition() do ARDOUR.LuaAPI.usleep(5000) end
end

function project.wait_for_blocks(session)
  local start = session:engine():processed_samples()
  project.wait_until(function() return session:engine():processed_samples() > start + 8192 end)
end

local function locate(session, frame)
  session:request_locate(frame, false, ARDOUR.LocateTransportDisposition.MustStop, ARDOUR.TransportRequestSource.TRS_UI)
  project.wait_until(function() return session:transport_sample() == frame end)
  project.wait_for_blocks(session)
end

function project.open()
  AudioEngine:set_backend("None (Dummy)", "", "")
  local session = assert(load_session(arg[1], "song"))
  -- Another thread reads the regions in after loading. An export does not wait for it, but a second locate does.
  project.wait_for_blocks(session)
  locate(session, 48000)
  locate(session, 0)
  return session
end

function project.port(insert, name)
  local plugin = insert:to_insert():plugin(0)
  for port = 0, plugin:parameter_count() - 1 do
    if plugin:parameter_label(port) == name then return port end
  end
  error("no parameter is called " .. name)
end

function project.save_and_close(session)
  session:save_state("", false, false, false, false, false)
  close_session()
end

return project
