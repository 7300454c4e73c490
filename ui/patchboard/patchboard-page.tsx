import type { JSX } from 'preact';
import { Switch } from '../controls';
import { useEditorState } from '../model/hooks';
import { EnvelopePanel } from './envelope-panel';
import { Joystick } from './joystick';
import { Matrix } from './matrix';
import { Meter } from './meter';
import { ModulePanel } from './module-panel';
import { MODULES, type BoardModule } from './modules';
import { signalPath } from './signal-path';
import { StartingBoards } from './starting-boards';
import './patchboard-page.css';

export function PatchboardPage(): JSX.Element {
  const path = useEditorState(({ mirror }) => signalPath(mirror));
  const panel = (module: BoardModule): JSX.Element => <ModulePanel module={module} path={path} />;
  return (
    <div class="board-page">
      <div class="board-patching">
        <StartingBoards />
        <Matrix path={path} />
      </div>
      <div class="board-column">
        {panel(MODULES.osc1)}
        {panel(MODULES.osc2)}
        {panel(MODULES.osc3)}
        <Joystick path={path} />
      </div>
      <div class="board-column">
        <div class="board-row wide-first">
          {panel(MODULES.filter)}
          {panel(MODULES.ring)}
        </div>
        <div class="board-row">
          {panel(MODULES.noise)}
          {panel(MODULES.inputs)}
          {panel(MODULES.reverb)}
        </div>
        <div class="board-row wide-first">
          <ModulePanel
            module={MODULES.outputs}
            path={path}
            tools={<Switch param="patchboard.stereo" label="Stereo" />}
          />
          <Meter isMetered={path.isMetered} />
        </div>
        <EnvelopePanel path={path} />
      </div>
    </div>
  );
}
