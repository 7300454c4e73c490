"""Plays the VST3 in pedalboard. Reads a job as JSON on standard input, and writes the left channel as raw floats."""
import json
import sys

import pedalboard


class Plugin(pedalboard.VST3Plugin):
    """Skips pedalboard's survey of 1,001 texts for each parameter, which takes long with this many."""

    def __set_initial_parameter_values__(self, values) -> None:
        pass

    def __getattr__(self, name: str):
        raise AttributeError(name)

    __setattr__ = object.__setattr__


job = json.load(sys.stdin)
plugin = Plugin(job["plugin"])


def play(events: list[dict], seconds: float):
    messages = [(bytes(event["midi"]), event["frame"] / job["rate"]) for event in events]
    return plugin(messages, duration=seconds, sample_rate=job["rate"], reset=False)


play(job["setup"], 0.1)
for name, value in job["normalized"].items():
    plugin._get_parameter(name).raw_value = value
if job["reopen"]:
    play([], 0.1)
    state = plugin.raw_state
    plugin = Plugin(job["plugin"])
    plugin.raw_state = state

with open(job["out"], "wb") as out:
    out.write(play(job["events"], job["seconds"])[0].astype("<f4").tobytes())
