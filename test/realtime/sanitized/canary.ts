// Makes the stand-in commit the offence that the argument names. scripts/check/sanitizers.ts then expects a report.
import { withPlugin } from '../../../harness/plugin/plugin';
import { order, standInPath } from '../stand-in';

withPlugin(
  'clap',
  (plugin) => {
    order(plugin.activate(), process.argv[2], 'render');
    plugin.run(64);
  },
  { path: standInPath('clap') },
);
