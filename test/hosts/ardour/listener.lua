-- A processor for Ardour that shows the last SysEx to reach it: its length, its first two bytes and its last.
ardour { ["type"] = "dsp", name = "Listener", license = "MIT", author = "Foldline", description = "Shows SysEx" }

function dsp_ioconfig()
  return { { midi_in = 1, audio_in = -1, audio_out = -1 } }
end

function dsp_params()
  local outputs = {}
  for index, name in ipairs({ "length", "first", "second", "last" }) do
    outputs[index] = { ["type"] = "output", name = name, min = 0, max = 65536 }
  end
  return outputs
end

local heard = { 0, 0, 0, 0 }

function dsp_run()
  for _, event in pairs(midiin) do
    local bytes = event.data
    if #bytes > 3 then heard = { #bytes, bytes[1], bytes[2], bytes[#bytes] } end
  end
  local ports = CtrlPorts:array()
  for index, value in ipairs(heard) do ports[index] = value end
end
