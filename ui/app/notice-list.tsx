import type { JSX } from 'preact';
import { OlderLawsNotice } from '../calibration/older-laws-notice';
import { Button } from '../controls';
import { useEditor, useSignal } from '../model/hooks';

export function NoticeList(): JSX.Element {
  const { notices } = useEditor();
  return (
    <div class="notices" role="log" aria-label="Notices">
      <OlderLawsNotice />
      {useSignal(notices).map((notice) => (
        <div key={notice.text} class={`notice ${notice.level}`}>
          <p>{notice.text}</p>
          {notice.action && <Button onClick={notice.action.run}>{notice.action.label}</Button>}
          <Button icon="close" name="Dismiss" onClick={() => notices.dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
