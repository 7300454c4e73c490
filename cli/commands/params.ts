import type { Command } from 'commander';
import { createEngine } from '../../lib/engine/node';
import { choicesOf } from '../../lib/engine/values';
import { InputError } from '../../lib/input-error';
import { quoted } from '../../lib/text';
import { table } from '../report';

function listParams(filter: string | undefined, { json }: { json?: boolean }): void {
  const engine = createEngine();
  const wanted = filter?.toLowerCase() ?? '';
  const params = engine.params
    .filter(({ key, name }) => key.toLowerCase().includes(wanted) || name.toLowerCase().includes(wanted))
    .map((param) => {
      const { key, id, name, group, min, max, defaultValue } = param;
      return { key, id, name, group, min, max, default: defaultValue, choices: choicesOf(engine, param) };
    });
  if (params.length === 0) throw new InputError(`No parameter's key or name contains ${quoted(wanted)}.`);
  const rows = params.map((param) =>
    [param.key, param.id, param.name, param.min, param.max, param.default, param.choices.join(', ')].map(String),
  );
  const head = ['KEY', 'ID', 'NAME', 'MIN', 'MAX', 'DEFAULT', 'CHOICES'];
  process.stdout.write(json ? `${JSON.stringify(params)}\n` : table([head, ...rows]));
}

export function addParamsCommand(program: Command): void {
  program
    .command('params')
    .description('list the parameters, with their keys, IDs and ranges')
    .argument('[filter]', 'list only those whose key or name contains this')
    .option('--json', 'print JSON')
    .action(listParams);
}
