// The editor's pages, in the order of their tabs.
import type { ComponentType } from 'preact';
import { EffectsLamp, EffectsPage } from '../effects/effects-page';
import { LibraryPage } from '../library/library-page';
import { PanelPage } from '../panel/panel-page';
import { PerformancePage } from '../performance/performance-page';
import { PatchboardPage } from '../patchboard/patchboard-page';
import { BoardLamp } from '../patchboard/starting-boards';
import { VoicePage } from '../voice/voice-page';

export interface Page {
  id: string;
  title: string;
  hint: string;
  /** It fills at least 1264 x 618 logical pixels, and should stretch to more. */
  View: ComponentType;
  /** Follows the title on its tab. */
  Badge?: ComponentType;
}

export const PAGES: Page[] = [
  { id: 'voice', title: 'Voice', hint: 'Build a sound from eight modules.', View: VoicePage },
  {
    id: 'performance',
    title: 'Performance',
    hint: 'Layer and split voices, route controllers, and set MIDI and tuning.',
    View: PerformancePage,
  },
  {
    id: 'patchboard',
    title: 'Patchboard',
    hint: 'Filter, spring and more after the voices. The lamp is lit while the board is on.',
    View: PatchboardPage,
    Badge: BoardLamp,
  },
  {
    id: 'effects',
    title: 'Effects',
    hint: 'Chorus, delay, reverb, stereo and tempo sync. The lamp is lit while an effect is on.',
    View: EffectsPage,
    Badge: EffectsLamp,
  },
  { id: 'library', title: 'Library', hint: 'Browse, write, load and export sounds.', View: LibraryPage },
  {
    id: 'panel',
    title: 'Front panel',
    hint: 'Work the instrument through the keys and display of a VZ-10M.',
    View: PanelPage,
  },
];
