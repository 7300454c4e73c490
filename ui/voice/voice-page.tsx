import type { JSX } from 'preact';
import { Knob, Panel } from '../controls';
import { useEditorState } from '../model/hooks';

export function VoicePage(): JSX.Element {
  const voice = useEditorState((editor) => `voice${editor.part + 1}`);
  return <Panel title="Voice"><Knob param={`${voice}.totalLevel`} label="Level" /></Panel>;
}
