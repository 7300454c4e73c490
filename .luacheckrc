-- What Ardour gives its scripts.
read_globals = { "ARDOUR", "AudioEngine", "Evoral", "Temporal", "close_session", "create_session", "load_session" }
files["test/hosts/ardour/listener.lua"] = {
  read_globals = { "ardour", "midiin", "CtrlPorts" },
  globals = { "dsp_ioconfig", "dsp_params", "dsp_run" },
}
