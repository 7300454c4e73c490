import '../theme/tokens.css';
import '../theme/base.css';
import { render } from 'preact';
import type { Bridge } from '../bridge/bridge';
import { watchFocusGroups } from '../controls/focus-groups';
import { libraryOf } from '../library/library';
import { originalVoices } from '../library/playing-source';
import { Editor } from '../model/editor';
import { EditorContext } from '../model/hooks';
import { App } from './app';
import { routeKeys } from './key-routing';
import { watchParamControls } from './param-actions';

/** Shows the editor in the page's body, as soon as the bridge has delivered the engine's state. */
export async function startEditor(bridge: Bridge, engine: WebAssembly.Module): Promise<Editor> {
  const editor = new Editor(bridge, engine);
  // Without its font the page would first be laid out with no text.
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  await Promise.all([editor.ready, fonts]);
  editor.findOriginals = () => originalVoices(libraryOf(editor));
  routeKeys(editor);
  watchParamControls(editor);
  const root = document.body.appendChild(document.createElement('div'));
  render(
    <EditorContext.Provider value={editor}>
      <App />
    </EditorContext.Provider>,
    root,
  );
  watchFocusGroups(root);
  return editor;
}
