"""Plays the VST3 in pedalboard. Reads a job as JSON on standard input, and writes the left channel as raw floats."""
import json
import re
import sys

import pedalboard
from pedalboard._pedalboard import PARAMETER_NAME_REGEXES_TO_IGNORE

# On loading, pedalboard surveys each parameter, in time that grows with the square of their number. One is enough here.
PARAMETER_NAME_REGEXES_TO_IGNORE.add(re.compile("(?!P1 OCTAVE$)"))

job = json.load(sys.stdin)
plugin = pedalboard.load_plugin(job["plugin"])


def play(events: list[dict], seconds: float):
    messages = [(bytes(event["midi"]), event["frame"] / job["rate"]) for event in events]
    return plugin(messages, duration=seconds, sample_rate=job["rate"], reset=False)


play(job["setup"], 0.1)
for name, value in job["normalized"].items():
    plugin._get_parameter(name).raw_value = value
if job["reopen"]:
    play([], 0.1)
    state = plugin.raw_state
    plugin = pedalboard.load_plugin(job["plugin"])
    plugin.raw_state = state

with open(job["out"], "wb") as out:
    out.write(play(job["events"], job["seconds"])[0].astype("<f4").tobytes())
