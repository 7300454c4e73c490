// Menu 1.
import { editBufferAt } from '../../../dsp/state/layout';
import type { Editor } from '../../model/editor';
import { orderedBinding } from '../../performance/bindings';
import { harmonicBinding, readDetune } from '../../voice/detune';
import { envelopeOwner, PITCH_ENVELOPE, STEPS } from '../../voice/graphs/envelope';
import { FOLLOW_POINTS, pointKeys, type FollowCurve } from '../../voice/graphs/key-follow';
import { moduleName, selectedModule, voiceKey } from '../../voice/selection';
import { envelopeGraph, keyFollowGraph, lfoGraph, velocityGraph } from '../display/graphs';
import { drawLine, LINE_NAMES } from '../display/lines';
import { nameContent } from '../names';
import { fieldOf, paramField, paramRows, row, valueRow, type Content, type Row } from '../page';
import type { PanelFunction } from '../panel-function';

/** `owner` is the start of the keys: of the voice, of its pitch envelope or of a module. */
type Builder = (editor: Editor, owner: string, envelope: number) => Content;

function ofVoice(name: string, build: (editor: Editor, voice: string) => Content): PanelFunction {
  return { name, content: ({ editor }) => build(editor, voiceKey(editor)) };
}

function ofPitch(name: string, build: Builder): PanelFunction {
  return ofVoice(name, (editor, voice) => build(editor, envelopeOwner(voice, PITCH_ENVELOPE), PITCH_ENVELOPE));
}

function ofModule(name: string, build: Builder): PanelFunction {
  return ofVoice(name, (editor, voice) => {
    const module = selectedModule.value;
    return { ...build(editor, envelopeOwner(voice, module), module), subject: moduleName(module) };
  });
}

function values(fields: Record<string, string>): (editor: Editor, owner: string) => Content {
  return (editor, owner) => ({ rows: paramRows(editor, owner, fields) });
}

function line(editor: Editor, voice: string): Content {
  const index = selectedModule.value >> 1;
  return {
    rows: paramRows(editor, `${voice}.line${LINE_NAMES[index]}`, {
      MODE: 'mode',
      ...(index > 0 && { 'EXT PHASE': 'externalPhase' }),
    }),
    subject: `${LINE_NAMES[index]}:M${2 * index + 1}-${2 * index + 2}`,
    picture: (screen) => drawLine(screen, editor, voice, index),
  };
}

const detune: Builder = (editor, module) => {
  const pitch = readDetune(editor, module);
  const harmonic = fieldOf(harmonicBinding(editor, module, pitch));
  const relative = [
    valueRow('HARMONIC', { ...harmonic, text: harmonic.text.replace('+', '↑').replace('−', '↓') }),
    ...paramRows(editor, module, { POL: 'detune.polarity' }),
  ];
  return {
    rows: [
      ...paramRows(editor, module, { 'PITCH FIX': 'fixed' }),
      ...(pitch.fixed ? paramRows(editor, module, { RANGE: 'fixedRange' }) : relative),
      ...paramRows(editor, `${module}.detune`, { OCT: 'octave', NOTE: 'note', FINE: 'fine' }),
    ],
    keys: ['fixed', 'fixedRange', 'detune.polarity', 'detune.octave', 'detune.note', 'detune.fine'].map(
      (field) => `${module}.${field}`,
    ),
  };
};

const envelope: Builder = (editor, owner, index) => {
  const prefix = `${owner}.env`;
  const [sustain, end] = [editor.value(`${prefix}.sustain`), editor.value(`${prefix}.end`)];
  const numbers = STEPS.map((step) => step + 1);
  const stepRow = (number: number): Row => {
    const step = { envelope: prefix, number };
    const marks =
      number === sustain && number === end ? 'S+E' : number === sustain ? 'SUS' : number === end ? 'END' : '';
    return row(
      `R${number}=`,
      { ...paramField(editor, `${prefix}.rate${number}`, 2), step },
      ` L${number}=`,
      { ...paramField(editor, `${prefix}.level${number}`, 3), step },
      ` ${marks}`,
    );
  };
  return {
    rows: numbers.slice(0, end).map(stepRow),
    graph: envelopeGraph(editor, voiceKey(editor), index),
    zooms: true,
    keys: [...numbers.flatMap((number) => [`rate${number}`, `level${number}`]), 'sustain', 'end'].map(
      (field) => `${prefix}.${field}`,
    ),
  };
};

function keyFollow(editor: Editor, curve: FollowCurve): Content {
  const keys = FOLLOW_POINTS.map((point) => pointKeys(curve, point).key);
  return {
    rows: FOLLOW_POINTS.map((point) =>
      row(
        `KEY${point + 1}=`,
        fieldOf(orderedBinding(editor, keys, point, 1), 3),
        `  ${curve.field[0].toUpperCase()}${point + 1}=`,
        paramField(editor, pointKeys(curve, point).value, 2),
      ),
    ),
    graph: keyFollowGraph(editor, curve),
  };
}

const levelKeyFollow: Builder = (editor, owner) => keyFollow(editor, { prefix: `${owner}.keyFollow`, field: 'level' });

function velocity(editor: Editor, prefix: string): Content {
  return {
    rows: paramRows(editor, prefix, { SENS: 'sensitivity', CURVE: 'curve' }),
    graph: velocityGraph(editor, prefix),
  };
}

const levelVelocity: Builder = (editor, owner) => velocity(editor, `${owner}.velocity`);

function rateVelocity(editor: Editor, voice: string): Content {
  const flagRow = (label: string, index: number): Row =>
    row(
      label.padEnd(8),
      ...STEPS.map((step) => {
        const field = paramField(editor, `${envelopeOwner(voice, index)}.env.velocityRate${step + 1}`);
        return { ...field, text: field.binding.value ? 'E' : '*' };
      }),
    );
  const { rows, graph } = velocity(editor, `${voice}.rateVelocity`);
  const module = selectedModule.value;
  const flags = [
    row('STEP    12345678'),
    flagRow('PITCH', PITCH_ENVELOPE),
    flagRow(`AMP ${moduleName(module)}`, module),
  ];
  return { rows: [...rows, ...flags], graph, subject: moduleName(module) };
}

function lfo(editor: Editor, prefix: string): Content {
  const rows = paramRows(editor, prefix, {
    WAVE: 'wave',
    DEPTH: 'depth',
    RATE: 'rate',
    DELAY: 'delay',
    MULTI: 'multi',
  });
  return { rows, graph: lfoGraph(editor, prefix) };
}

export const VOICE_MENU: PanelFunction[] = [
  ofVoice('LINE', line),
  ofModule('WAVE FORM', values({ FORM: 'wave' })),
  ofModule('DETUNE', detune),
  ofPitch('PITCH ENV', envelope),
  ofPitch('P ENV DEPTH', values({ RANGE: 'range', DEPTH: 'depth' })),
  ofPitch('P KF LEVEL', levelKeyFollow),
  ofPitch('P VEL LEVEL', levelVelocity),
  ofVoice('VIBRATO', (editor, voice) => lfo(editor, `${voice}.vibrato`)),
  ofVoice('OCTAVE', values({ OCTAVE: 'octave' })),
  ofModule('AMP ENV', envelope),
  ofModule('ENV DEPTH', values({ DEPTH: 'depth' })),
  ofModule('KF LEVEL', levelKeyFollow),
  ofModule('VEL LEVEL', levelVelocity),
  ofVoice('TREMOLO', (editor, voice) => lfo(editor, `${voice}.tremolo`)),
  ofModule('AMP SENS', values({ SENS: 'ampSensitivity' })),
  ofVoice('TOTAL LEVEL', values({ LEVEL: 'totalLevel' })),
  ofVoice('KF RATE', (editor, voice) => keyFollow(editor, { prefix: `${voice}.rateKeyFollow`, field: 'rate' })),
  ofVoice('VEL RATE', rateVelocity),
  ofVoice('VOICE NAME', (editor) => nameContent(editor, 'voice', editBufferAt(editor.part))),
];
