// Menu 3.
import { Mode, Transmission } from '../../../dsp/protocol';
import { editBufferAt } from '../../../dsp/state/layout';
import type { Bank } from '../../../lib/files';
import { bankFromImage, builtInBank, STORED_AT } from '../../../lib/files/memory';
import { recordName, slotLabel, SOUND_KINDS, type SoundKind } from '../../../lib/files/records';
import { libraryOf } from '../../library/library';
import { bankName, checkWritable, INTERNAL, SLOTS } from '../../library/memory';
import { sendDump } from '../../library/send';
import type { Editor } from '../../model/editor';
import { actionRow, paramRows, row, valueRow, type Content } from '../page';
import type { Panel, PanelFunction } from '../panel-function';

const DATA: { text: string; kinds: readonly SoundKind[]; transmission: Transmission }[] = [
  { text: 'VC+OP', kinds: SOUND_KINDS, transmission: Transmission.WholeBank },
  { text: 'VOICE', kinds: ['voice'], transmission: Transmission.VoiceBank },
  { text: 'OP', kinds: ['operation'], transmission: Transmission.OperationBank },
];

let presets: Bank | undefined;

/** What a new instance holds in internal memory. */
function presetBank({ mirror }: Editor): Bank {
  return (presets ??= builtInBank(mirror.module));
}

function fillBank(editor: Editor, bank: number, source: Bank, kinds: readonly SoundKind[]): void {
  editor.transact(`Fill ${bankName(bank)}`, (mirror) => {
    checkWritable(mirror, bank);
    for (const kind of kinds)
      source[kind].forEach((record, slot) => record && mirror.writeImage(STORED_AT[kind](bank, slot), record));
  });
}

function values(fields: Record<string, string>): PanelFunction['content'] {
  return ({ editor }) => ({ rows: paramRows(editor, 'settings', fields) });
}

function saveAndLoad(panel: Panel): Content {
  const { editor } = panel;
  const direction = panel.option('Direction', ['SAVE', 'LOAD']);
  const medium = panel.option('Medium', ['CARD', 'MIDI']);
  const data = panel.option(
    'Data',
    DATA.map(({ text }) => text),
  );
  const { kinds, transmission } = DATA[data.binding.value];
  const [isSaving, usesCard] = [direction.text === 'SAVE', medium.text === 'CARD'];
  const execute = (): void => {
    const card = editor.value('settings.cardBank');
    const [from, to] = isSaving ? [INTERNAL, card] : [card, INTERNAL];
    if (usesCard)
      panel.attempt(direction.text, () => fillBank(editor, to, bankFromImage(editor.mirror.image, from), kinds));
    else if (isSaving) sendDump(libraryOf(editor), transmission, INTERNAL);
    else if (editor.value('settings.exclusive') === 0) panel.say('LOAD', 'SET EXCLUSIVE', 'TO ENA FIRST');
    else panel.attempt('LOAD', () => checkWritable(editor.mirror, INTERNAL), 'SEND THE DUMP');
  };
  const bank = usesCard ? paramRows(editor, 'settings', { 'CARD BANK': 'cardBank' }) : [];
  return {
    rows: [
      valueRow('ACTION', direction),
      valueRow('MEDIUM', medium),
      valueRow('DATA', data),
      ...bank,
      actionRow('EXECUTE?', execute),
    ],
  };
}

function cardFormat(panel: Panel): Content {
  const { editor } = panel;
  const format = (): void => fillBank(editor, editor.value('settings.cardBank'), presetBank(editor), SOUND_KINDS);
  return {
    rows: [
      ...paramRows(editor, 'settings', { 'CARD BANK': 'cardBank' }),
      actionRow('EXECUTE?', () => panel.attempt('CARD FORMAT', format)),
      row(''),
      row('PRESETS REPLACE'),
      row('THE WHOLE BANK'),
    ],
  };
}

function presetCall(panel: Panel): Content {
  const { editor } = panel;
  const slot = panel.option('Preset', SLOTS.map(slotLabel));
  const voice = presetBank(editor).voice[slot.binding.value]!;
  const call = (): void => editor.transact('Call a preset', (mirror) => mirror.writeImage(editBufferAt(0), voice));
  return {
    rows: [
      valueRow('PRESET', slot),
      row(`  ${recordName('voice', voice)}`),
      actionRow('EXECUTE?', () => panel.attempt('PRESET CALL', call)),
    ],
  };
}

export const TOTAL_MENU: PanelFunction[] = [
  { name: 'TUNE/TRANSP', content: values({ TUNE: 'tune', TRANSPOSE: 'transpose' }) },
  { name: 'MEM PROTECT', content: values({ INTERNAL: 'protectInternal', CARD: 'protectCard' }) },
  { name: 'SAVE/LOAD', content: saveAndLoad },
  { name: 'MIDI CH', content: values({ RECEIVE: 'channel', SEND: 'sendChannel' }) },
  {
    name: 'MIDI DATA',
    content: values({
      'PROG NO': 'programNumbers',
      EXCLUSIVE: 'exclusive',
      'WHEEL 2': 'wheel2Controller',
      VOLUME: 'volumeIn',
    }),
  },
  {
    name: 'PITCH BEND',
    content: values({ 'TOTAL BEND': 'totalBend.on', RANGE: 'totalBend.range', RELEASE: 'totalBend.release' }),
  },
  { name: 'CARD FORMAT', content: cardFormat },
  {
    name: 'PRESET CALL',
    content: presetCall,
    isOffered: ({ editor }) => editor.value('settings.mode') === Mode.Normal,
  },
];
