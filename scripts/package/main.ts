// npm run package
import { LINUX_ARCHIVE, makeLinuxArchive, makeWindowsArchive, WINDOWS_ARCHIVE } from './archives';
import { buildAll } from '../build/all';
import { installSystemPackages } from '../../installer/system-packages';

installSystemPackages('build', 'package');
buildAll({ strict: false, testTargets: [] });
makeLinuxArchive();
makeWindowsArchive();
console.log(`\n${LINUX_ARCHIVE}\n${WINDOWS_ARCHIVE}`);
