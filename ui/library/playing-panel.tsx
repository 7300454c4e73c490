// What is in the edit buffers now, and the ways to keep it.
import type { JSX } from 'preact';
import { Mode, Transmission } from '../../dsp/protocol';
import { MULTI_AT, MULTI_BYTES } from '../../dsp/state/layout';
import { playStored, recordName, type SoundKind } from '../../lib/files';
import { beyondVz, playingPreset } from '../../lib/preset';
import { Button, openMenu, Panel } from '../controls';
import { useEditorState } from '../model/hooks';
import { editBufferOf, voiceSource } from '../model/programs';
import { adoptVoice, draftItems, playingDraft, type Draft } from './edits';
import { useLibrary, type Library } from './library';
import { playingOperation, storedRecord, type Place } from './memory';
import { anchorOf, openExportMenu, openSendMenu, type Exportable } from './menus';
import { playingSound } from './sound-actions';
import { askToWrite } from './write-dialog';

/** While the stored voice is being compared, the edit buffers are hidden; so this ends the comparison. */
function draftOfPlaying({ editor, engine }: Library, kind: SoundKind): Draft {
  editor.compare(false);
  return kind === 'voice' ? { kind, record: editBufferOf(engine, editor.part), voices: [] } : playingDraft(engine);
}

export function askToWritePlaying(library: Library, kind: SoundKind, place?: Place): void {
  const {
    engine,
    editor: { part },
  } = library;
  const draft = draftOfPlaying(library, kind);
  const source = kind === 'voice' ? voiceSource(engine, part) : playingOperation(engine);
  const isOwn = source && recordName(kind, storedRecord(engine, kind, source)) === recordName(kind, draft.record);
  askToWrite(library, {
    title: `Write the playing ${kind} into a VZ slot`,
    draft,
    ...place,
    home: isOwn ? source : undefined,
    cannotKeep: beyondVz(engine),
    afterwards(mirror, written, isWhole) {
      if (kind === 'voice') adoptVoice(mirror, part, written);
      // Selecting it would drop an edited voice for which the bank had no room.
      else if (isWhole && playingOperation(mirror)) playStored(mirror, kind, written.bank, written.slot);
    },
  });
}

function exportables(library: Library): Exportable[] {
  const sound = (label: string, kind: SoundKind): Exportable => {
    const draft = draftOfPlaying(library, kind);
    return { label, title: recordName(kind, draft.record), items: draftItems(draft) };
  };
  if (library.editor.value('settings.mode') !== Mode.Multi)
    return [sound('Voice', 'voice'), sound('Operation and its voices', 'operation')];
  const record = library.engine.readImage(MULTI_AT, MULTI_BYTES);
  return [{ label: 'Multi Channel set-up', title: 'Multi Channel', items: [{ type: 'multi', record }] }];
}

export function PlayingPanel(): JSX.Element {
  const library = useLibrary();
  const { editor } = library;
  const playing = useEditorState(playingSound);
  const presetName = useEditorState(({ mirror }) => playingPreset(mirror)?.name);
  const write = (event: Event): void =>
    openMenu({
      label: 'Write',
      anchor: anchorOf(event),
      items: [
        {
          label: `Voice ${recordName('voice', editBufferOf(editor.mirror, editor.part))}…`,
          choose: () => askToWritePlaying(library, 'voice'),
        },
        { label: 'Whole set-up as an operation…', choose: () => askToWritePlaying(library, 'operation') },
      ],
    });
  const send = (event: Event): void =>
    playing
      ? openSendMenu(library, event, editor.part, [
          ['Voice', Transmission.Voice],
          ['Operation', Transmission.Operation],
        ])
      : openSendMenu(library, event, 0, [['Multi Channel set-up', Transmission.Multi]]);
  return (
    <Panel
      title="Playing"
      class="playing-panel"
      tools={<b class="playing-name">{presetName ?? playing?.name ?? 'Multi Channel'}</b>}
    >
      <div class="button-row">
        <Button
          primary={Boolean(playing)}
          disabled={!playing}
          hint="Stores the playing voice or operation in a bank."
          onClick={write}
        >
          Write
        </Button>
        <Button
          hint="Saves what is playing, with its edits, as a file."
          onClick={(event) => openExportMenu(library, event, exportables(library))}
        >
          Export
        </Button>
        <Button hint="Sends what is playing to the MIDI output, as SysEx." onClick={send}>
          Send
        </Button>
      </div>
    </Panel>
  );
}
