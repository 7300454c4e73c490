//! A small CLAP host on clack-host. Usage: `clack-player PLUGIN FRAMES < events > left.f32`.
//!
//! Each line of the input is `FRAME param ID VALUE`, `FRAME note KEY` or `FRAME midi BYTE...`. They are played twice:
//! by one instance, whose state is saved, and then only the notes by a second that has loaded it. The output is the
//! left channel of both, with latency removed.

use clack_extensions::{latency::PluginLatency, state::PluginState};
use clack_host::events::event_types::{MidiEvent, MidiSysExEvent, NoteOnEvent, ParamValueEvent};
use clack_host::prelude::*;
use std::error::Error;
use std::io::{self, Write};

const BLOCK_FRAMES: u32 = 256;

enum Action {
    Param(u32, f64),
    Note(u16),
    Midi(Vec<u8>),
}

type Timed = (u32, Action);

fn parse(line: &str) -> Result<Timed, Box<dyn Error>> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let action = match words[1] {
        "param" => Action::Param(words[2].parse()?, words[3].parse()?),
        "note" => Action::Note(words[2].parse()?),
        _ => Action::Midi(words[2..].iter().map(|word| word.parse()).collect::<Result<_, _>>()?),
    };
    Ok((words[0].parse()?, action))
}

fn events_in_block(script: &[Timed], start: u32) -> EventBuffer {
    let mut events = EventBuffer::new();
    for (frame, action) in script.iter().filter(|(frame, _)| (start..start + BLOCK_FRAMES).contains(frame)) {
        let time = frame - start;
        match action {
            Action::Param(id, value) => events.push(&ParamValueEvent::new(time, ClapId::new(*id), Pckn::match_all(), *value)),
            Action::Note(key) => events.push(&NoteOnEvent::new(time, Pckn::new(0u16, 0u16, *key, 1u32), 100.0 / 127.0)),
            // SAFETY: the script outlives every block.
            Action::Midi(bytes) if bytes[0] == 0xf0 => events.push(&unsafe { MidiSysExEvent::new(time, 0, bytes) }),
            Action::Midi(bytes) => events.push(&MidiEvent::new(time, 0, [bytes[0], bytes[1], *bytes.get(2).unwrap_or(&0)])),
        }
    }
    events
}

fn play(instance: &mut PluginInstance<()>, script: &[Timed], frames: usize) -> Result<Vec<f32>, Box<dyn Error>> {
    let setup = PluginAudioConfiguration { sample_rate: 48_000.0, min_frames_count: 1, max_frames_count: BLOCK_FRAMES };
    let stopped = instance.activate(|_, _| (), setup)?;
    let handle = instance.plugin_handle();
    let latency = handle.get_extension::<PluginLatency>().ok_or("no latency extension")?.get(&handle) as usize;

    let mut processor = stopped.start_processing().map_err(|_| "processing did not start")?;
    let mut ports = AudioPorts::with_capacity(2, 1);
    let mut channels = [[0f32; BLOCK_FRAMES as usize]; 2];
    let mut left = Vec::new();
    while left.len() < frames + latency {
        let events = events_in_block(script, left.len() as u32);
        let mut audio = ports.with_output_buffers([AudioPortBuffer {
            latency: 0,
            channels: AudioPortBufferType::f32_output_only(channels.iter_mut().map(|channel| channel.as_mut_slice())),
        }]);
        let mut sent = EventBuffer::new();
        processor.process(&InputAudioBuffers::empty(), &mut audio, &events.as_input(), &mut sent.as_output(), None, None)?;
        left.extend(channels[0]);
    }
    instance.deactivate(processor.stop_processing());
    Ok(left[latency..latency + frames].to_vec())
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    let frames: usize = arguments[2].parse()?;
    let mut script = io::read_to_string(io::stdin())?.lines().map(parse).collect::<Result<Vec<_>, _>>()?;

    // SAFETY: the library is the CLAP plugin under test.
    let entry = unsafe { PluginEntry::load(&arguments[1])? };
    let host = HostInfo::new("clack-player", "Foldline", "", "1")?;
    let create = || PluginInstance::<()>::new(|_| (), |_| (), &entry, c"org.foldline.foldline", &host);

    let mut first = create()?;
    let mut heard = play(&mut first, &script, frames)?;
    let state = first.plugin_handle().get_extension::<PluginState>().ok_or("no state extension")?;
    let mut saved = Vec::new();
    state.save(&first.plugin_handle(), &mut saved)?;

    let mut second = create()?;
    let state = second.plugin_handle().get_extension::<PluginState>().ok_or("no state extension")?;
    state.load(&second.plugin_handle(), &mut saved.as_slice())?;
    script.retain(|(_, action)| matches!(action, Action::Note(_)));
    heard.extend(play(&mut second, &script, frames)?);

    io::stdout().write_all(&heard.iter().flat_map(|sample| sample.to_le_bytes()).collect::<Vec<u8>>())?;
    Ok(())
}
