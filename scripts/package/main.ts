// npm run package
import * as archives from './archives';
import { buildAll } from '../build/all';
import { installSystemPackages } from '../../installer/system-packages';

installSystemPackages('build', 'package', 'cross');
buildAll({ strict: false, testTargets: ['foldline_self_check'] });
archives.makeLinuxArchive();
archives.makeWindowsArchive();
archives.makeArmArchive();
archives.makeMacArchive();
console.log(
  ['', archives.LINUX_ARCHIVE, archives.WINDOWS_ARCHIVE, archives.ARM_ARCHIVE, archives.MAC_ARCHIVE].join('\n'),
);
