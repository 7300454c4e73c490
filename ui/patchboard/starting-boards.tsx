// The board's switch and the starting boards.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { BOARD_SWITCH, boardValues, STARTING_BOARDS } from '../../lib/patchboard/boards';
import { TabLamp } from '../app/tab-lamp';
import { Button, Switch } from '../controls';
import { useEditor, useEditorState, useParam } from '../model/hooks';

export function StartingBoards(): JSX.Element {
  const editor = useEditor();
  const isOn = useParam(BOARD_SWITCH) === 1;
  const settings = useMemo(() => STARTING_BOARDS.map((board) => boardValues(editor.mirror, board)), [editor]);
  const current = useEditorState(() =>
    settings.findIndex((values) => Object.keys(values).every((key) => editor.value(key) === Math.fround(values[key]))),
  );
  return (
    <section class="board-starts sheet" aria-label="Starting boards">
      <Switch param={BOARD_SWITCH} label={isOn ? 'On' : 'Off'} />
      {STARTING_BOARDS.map(({ name, description }, i) => (
        <Button
          key={name}
          hint={description}
          pressed={i === current}
          onClick={() => editor.setAll(`Board: ${name}`, settings[i])}
        >
          {name}
        </Button>
      ))}
    </section>
  );
}

export function BoardLamp(): JSX.Element {
  return <TabLamp isOn={useParam(BOARD_SWITCH) === 1} />;
}
