// Menu 2.
import { SETUP_AT } from '../../../dsp/state/layout';
import { ALL_PARTS } from '../../model/programs';
import { orderedBinding } from '../../performance/bindings';
import { copyPart, fadeKeys, isCombined, isMulti, selectedPlayer, splitKeys, zonesOf } from '../../performance/players';
import { crossfadeGraph } from '../display/graphs';
import { nameContent } from '../names';
import { actionRow, fieldOf, paramRows, row, valueRow, type Content } from '../page';
import type { Panel, PanelFunction } from '../panel-function';

const CONTROLLER = {
  SENS: 'sensitivity',
  'VIB DEPTH': 'vibratoDepth',
  'VIB RATE': 'vibratoRate',
  PITCH: 'pitch',
  'PORTM TIME': 'portamentoTime',
  'TREM DEPTH': 'tremoloDepth',
  'TREM RATE': 'tremoloRate',
  'A ENV BIAS': 'envelopeBias',
};
const PITCH = { POL: 'polarity', OCT: 'octave', NOTE: 'note', FINE: 'fine' };

function values(fields: Record<string, string>, section = ''): PanelFunction['content'] {
  return ({ editor }) => ({ rows: paramRows(editor, selectedPlayer(editor) + section, fields) });
}

function ofCombination(name: string, content: PanelFunction['content']): PanelFunction {
  return { name, content, isOffered: ({ editor }) => isCombined(editor.mirror) };
}

function splitPoints({ editor }: Panel): Content {
  const keys = splitKeys(editor.mirror);
  return { rows: keys.map((_, i) => valueRow(`POINT ${i + 1}`, fieldOf(orderedBinding(editor, keys, i, 1)))) };
}

function velocitySplit({ editor }: Panel): Content {
  const keys = ['from', 'to'].map((end) => `${selectedPlayer(editor)}.velocitySplit.${end}`);
  return { rows: ['FROM', 'TO'].map((label, i) => valueRow(label, fieldOf(orderedBinding(editor, keys, i)))) };
}

function crossfade({ editor }: Panel): Content {
  const fades = fadeKeys(editor.mirror);
  const [parts] = zonesOf(editor.mirror);
  const ranges = fades.map((_, i) => {
    const [from, to] = [0, 1].map((end) => fieldOf(orderedBinding(editor, fades.flat(), 2 * i + end), 3));
    return row(`P${parts[i] + 1}>P${parts[i + 1] + 1}  =`, from, '-', to);
  });
  return {
    rows: [...paramRows(editor, 'operation', { EFFECT: 'crossfade.on' }), ...ranges],
    graph: crossfadeGraph(editor),
  };
}

function combiCopy(panel: Panel): Content {
  const parts = ALL_PARTS.map((part) => `P${part + 1}`);
  const [from, to] = [panel.option('Copy from', parts), panel.option('Copy to', parts, 1)];
  const copy = (): void =>
    panel.attempt('COMBI COPY', () => copyPart(panel.editor, from.binding.value, to.binding.value));
  return { rows: [valueRow('FROM', from), valueRow('TO', to), actionRow('EXECUTE?', copy)] };
}

export const EFFECT_MENU: PanelFunction[] = [
  {
    name: 'OP NAME',
    content: ({ editor }) => nameContent(editor, 'operation', SETUP_AT),
    isOffered: ({ editor }) => !isMulti(editor.mirror),
  },
  { name: 'PORTM/SOLO', content: values({ TIME: 'portamento.time', MODE: 'portamento.mode', SOLO: 'solo' }) },
  { name: 'PITCH BEND', content: values({ RANGE: 'range', RELEASE: 'release' }, '.bend') },
  { name: 'AFTER TOUCH', content: values(CONTROLLER, '.aftertouch') },
  { name: 'DEF WHEEL 1', content: values(CONTROLLER, '.wheel1') },
  { name: 'DEF WHEEL 2', content: values(CONTROLLER, '.wheel2') },
  { name: 'FOOT VR', content: values(CONTROLLER, '.foot') },
  ofCombination('LEVEL', values({ LEVEL: 'level' })),
  ofCombination('PITCH', values(PITCH, '.pitch')),
  {
    name: 'SPLIT POINT',
    content: splitPoints,
    isOffered: ({ editor: { mirror } }) => isCombined(mirror) && splitKeys(mirror).length > 0,
  },
  ofCombination('SUS PEDAL', values({ PEDAL: 'sustainPedal' })),
  ofCombination('VEL SPLIT', velocitySplit),
  ofCombination('VEL INVERSE', values({ INVERSE: 'velocityInverse' })),
  {
    name: 'POS X-FADE',
    content: crossfade,
    isOffered: ({ editor: { mirror } }) => isCombined(mirror) && fadeKeys(mirror).length > 0,
  },
  ofCombination('DELAY TRIG', values({ DELAY: 'delayTrigger' })),
  ofCombination('VIB INVERSE', values({ INVERSE: 'vibratoInverse' })),
  ofCombination('TREM INVERSE', values({ INVERSE: 'tremoloInverse' })),
  ofCombination('COMBI COPY', combiCopy),
  { name: 'AREA PITCH', content: values(PITCH, '.pitch'), isOffered: ({ editor }) => isMulti(editor.mirror) },
];
