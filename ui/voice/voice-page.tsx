import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useEditor } from '../model/hooks';
import { LfoPanel, VoicePanel } from './common-panels';
import { DetailPanel } from './detail/detail-panel';
import { Diagram } from './diagram/diagram';
import { OutputPanel } from './output-panel';
import { VaryPanel } from './vary/vary-panel';
import './voice-page.css';

export function VoicePage(): JSX.Element {
  const editor = useEditor();
  // No other page shows a solo, so there it would only be a puzzle.
  useEffect(() => () => editor.solo(undefined), [editor]);
  return (
    <div class="voice-page">
      <div class="voice-top">
        <Diagram />
        <div class="voice-side">
          <VaryPanel />
          <OutputPanel />
        </div>
      </div>
      <div class="voice-bottom">
        <DetailPanel />
        <div class="voice-common">
          <VoicePanel />
          <LfoPanel lfo="vibrato" title="Vibrato" />
          <LfoPanel lfo="tremolo" title="Tremolo" />
        </div>
      </div>
    </div>
  );
}
