//! Shows a CLAP plugin's editor in an X11 window, on clack-host. Usage: `clack-window PLUGIN WINDOW`.
//!
//! Each line of the input, `ID VALUE`, sets a parameter. The plugin's edits are printed as `begin`, `value ID VALUE`
//! and `end`. It closes the editor when the input ends.

use clack_extensions::gui::{GuiApiType, GuiConfiguration, PluginGui, Window};
use clack_extensions::timer::{HostTimer, HostTimerImpl, PluginTimer, TimerId};
use clack_host::events::{event_types::ParamValueEvent, spaces::CoreEventSpace};
use clack_host::prelude::*;
use std::cell::Cell;
use std::error::Error;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

const BLOCK_FRAMES: u32 = 768;
const TICK: Duration = Duration::from_millis(16);
const TIMER: TimerId = TimerId(1);

#[derive(Default)]
struct Host {
    timer_runs: Cell<bool>,
}

impl MainThreadHandler<'_> for Host {}

impl HostTimerImpl for Host {
    fn register_timer(&self, _period_ms: u32) -> Result<TimerId, HostError> {
        self.timer_runs.set(true);
        Ok(TIMER)
    }

    fn unregister_timer(&self, _timer: TimerId) -> Result<(), HostError> {
        self.timer_runs.set(false);
        Ok(())
    }
}

impl HostHandlers for Host {
    type Shared<'a> = ();
    type MainThread<'a> = Host;
    type AudioProcessor<'a> = ();

    fn declare_extensions(builder: &mut HostExtensions<Self>, _shared: &()) {
        builder.register::<HostTimer>();
    }
}

fn print_edits(events: &EventBuffer) {
    for event in events.iter() {
        match event.as_core_event() {
            Some(CoreEventSpace::ParamGestureBegin(_)) => println!("begin"),
            Some(CoreEventSpace::ParamGestureEnd(_)) => println!("end"),
            Some(CoreEventSpace::ParamValue(edit)) => println!("value {} {}", edit.as_raw().param_id, edit.value()),
            _ => {}
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().collect();
    // SAFETY: the library is the CLAP plugin under test.
    let entry = unsafe { PluginEntry::load(&arguments[1])? };
    let info = HostInfo::new("clack-window", "Foldline", "", "1")?;
    let mut instance = PluginInstance::<Host>::new(|_| (), |_| Host::default(), &entry, c"org.foldline.foldline", &info)?;
    let setup = PluginAudioConfiguration { sample_rate: 48_000.0, min_frames_count: 1, max_frames_count: BLOCK_FRAMES };
    let mut processor = instance.activate(|_, _| (), setup)?.start_processing().map_err(|_| "processing did not start")?;

    let handle = instance.plugin_handle();
    let gui = handle.get_extension::<PluginGui>().ok_or("no GUI extension")?;
    let timer = handle.get_extension::<PluginTimer>().ok_or("no timer extension")?;
    gui.create(&handle, GuiConfiguration { api_type: GuiApiType::X11, is_floating: false })?;
    // SAFETY: the caller keeps the window until this program has ended.
    unsafe { gui.set_parent(&handle, Window::from_x11_handle(arguments[2].parse()?))? };
    gui.show(&handle)?;

    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || std::io::stdin().lines().map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let mut ports = AudioPorts::with_capacity(2, 1);
    let mut channels = [[0f32; BLOCK_FRAMES as usize]; 2];
    loop {
        let (mut events, mut sent) = (EventBuffer::new(), EventBuffer::new());
        match lines.recv_timeout(TICK) {
            Ok(line) => {
                let (id, value) = line.split_once(' ').ok_or("a line must be ID VALUE")?;
                events.push(&ParamValueEvent::new(0, ClapId::new(id.parse()?), Pckn::match_all(), value.parse()?));
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if instance.access_handler(|host| host.timer_runs.get()) {
            timer.on_timer(&instance.plugin_handle(), TIMER);
        }
        let mut audio = ports.with_output_buffers([AudioPortBuffer {
            latency: 0,
            channels: AudioPortBufferType::f32_output_only(channels.iter_mut().map(|channel| channel.as_mut_slice())),
        }]);
        processor.process(&InputAudioBuffers::empty(), &mut audio, &events.as_input(), &mut sent.as_output(), None, None)?;
        print_edits(&sent);
    }
    gui.destroy(&instance.plugin_handle());
    instance.deactivate(processor.stop_processing());
    Ok(())
}
