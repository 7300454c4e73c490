// npm run build
import { buildAll } from './all';
import { installSystemPackages } from '../../installer/system-packages';

installSystemPackages('build');
buildAll({ strict: false });
