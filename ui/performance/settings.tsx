// What holds for the whole instrument: menu 3, and the options beyond the hardware.
import type { ComponentChildren, JSX } from 'preact';
import { MidiStyle, Transmission } from '../../dsp/protocol';
import { Button, Choice, Knob, NumberField, Panel, Select, Switch } from '../controls';
import { libraryOf } from '../library/library';
import { sendDump } from '../library/send';
import { explain } from '../model/explanations';
import { useEditor, useParam } from '../model/hooks';
import { TuningPanel } from './tuning-panel';
import './settings.css';

const DUMPS: [key: string, label: string, transmission: Transmission][] = [
  ['voice', 'Voice', Transmission.Voice],
  ['voiceBank', '64 voices', Transmission.VoiceBank],
  ['operation', 'Operation', Transmission.Operation],
  ['operationBank', '64 operations', Transmission.OperationBank],
  ['multi', 'Multi Channel', Transmission.Multi],
  ['wholeBank', 'Whole bank', Transmission.WholeBank],
];

function Setting({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="setting">
      <span class="label">{label}</span>
      {children}
    </div>
  );
}

function SendPanel(): JSX.Element {
  const editor = useEditor();
  const send = (transmission: Transmission): void =>
    sendDump(libraryOf(editor), transmission, transmission === Transmission.Voice ? editor.part : 0);
  return (
    <Panel title="Send SysEx">
      <div class="performance-pair">
        {DUMPS.map(([key, label, transmission]) => (
          <Button key={key} name={`Send ${label}`} hint={explain(`send.${key}`)} onClick={() => send(transmission)}>
            {label}
          </Button>
        ))}
      </div>
    </Panel>
  );
}

export function Settings(): JSX.Element {
  const hasNoMpe = useParam('settings.mpe.on') === 0;
  const hasNoZoneSizes = useParam('settings.midiStyle') === MidiStyle.Vz || hasNoMpe;
  const hasNoTotalBend = useParam('settings.totalBend.on') === 0;
  return (
    <div class="settings">
      <TuningPanel />
      <div class="settings-column hue-3">
        <Panel title="MIDI" tools={<Choice param="settings.midiStyle" />}>
          <Setting label="Receive channel">
            <Select param="settings.channel" />
          </Setting>
          <Setting label="Send channel">
            <Select param="settings.sendChannel" />
          </Setting>
          <Setting label="Program changes">
            <Choice param="settings.programNumbers" />
          </Setting>
          <Setting label="Wheel 2 controller">
            <Select param="settings.wheel2Controller" columns={2} />
          </Setting>
          <Setting label="Receive SysEx">
            <Choice param="settings.exclusive" />
          </Setting>
          <Setting label="Receive volume">
            <Choice param="settings.volumeIn" />
          </Setting>
        </Panel>
        <Panel title="Total bend" tools={<Switch param="settings.totalBend.on" label="On" />}>
          <div class="performance-pair">
            <Knob param="settings.totalBend.range" label="Range" size="large" dimmed={hasNoTotalBend} />
            <Switch param="settings.totalBend.release" label="Bend release" dimmed={hasNoTotalBend} />
          </div>
        </Panel>
        <Panel title="MPE" tools={<Switch param="settings.mpe.on" label="On" />}>
          <div class="performance-pair">
            <Knob param="settings.mpe.bendRange" label="Bend range" size="large" dimmed={hasNoMpe} />
            <Choice param="settings.mpe.zone" label="Zone" dimmed={hasNoMpe} />
            <NumberField param="settings.mpe.members" label="Members" dimmed={hasNoZoneSizes} />
            <NumberField param="settings.mpe.secondZoneMembers" label="Second zone" dimmed={hasNoZoneSizes} />
          </div>
        </Panel>
      </div>
      <div class="settings-column hue-4">
        <Panel title="Engine">
          <Setting label="Quality">
            <Choice param="settings.quality" />
          </Setting>
          <Setting label="Offline quality">
            <Choice param="settings.offlineQuality" />
          </Setting>
          <Setting label="Polyphony">
            <NumberField param="settings.polyphony" />
          </Setting>
          <Setting label="Bright on all">
            <Choice param="settings.brightensAll" />
          </Setting>
          <Setting label="True phase mod.">
            <Choice param="settings.phaseModulation" />
          </Setting>
          <Setting label="Extra outputs">
            <Choice param="settings.extraOutputs" />
          </Setting>
        </Panel>
        <Panel title="Memory">
          <Setting label="Card bank">
            <Choice param="settings.cardBank" />
          </Setting>
          <Setting label="Protect internal">
            <Choice param="settings.protectInternal" />
          </Setting>
          <Setting label="Protect card">
            <Choice param="settings.protectCard" />
          </Setting>
        </Panel>
        <SendPanel />
      </div>
    </div>
  );
}
