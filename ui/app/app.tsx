// The frame around the pages.
import type { JSX } from 'preact';
import { MenuHost } from '../controls/menu';
import { Keyboard } from '../keyboard/keyboard';
import { FileDrop } from '../library/import/file-drop';
import { TaskList } from '../library/task-list';
import { useEditor, useSignal } from '../model/hooks';
import { Header } from './header';
import { NoticeList } from './notice-list';
import { PAGES } from './pages';
import { StatusBar } from './status-bar';
import './app.css';

function CurrentPage(): JSX.Element {
  const id = useSignal(useEditor().page);
  const { View } = PAGES.find((page) => page.id === id) ?? PAGES[0];
  return (
    <main>
      <div id="page" class="page" role="tabpanel" aria-labelledby={`tab-${id}`}>
        <View />
      </div>
    </main>
  );
}

export function App(): JSX.Element {
  const { CalibrationGuide } = useEditor().bridge;
  return (
    <div class="app">
      <Header />
      <CurrentPage />
      <Keyboard />
      <StatusBar />
      <NoticeList />
      {CalibrationGuide && <CalibrationGuide />}
      <MenuHost />
      <FileDrop />
      <TaskList />
    </div>
  );
}
