-- What Ardour gives its scripts.
read_globals = { "ARDOUR", "AudioEngine", "Evoral", "Temporal", "close_session", "create_session", "load_session" }
