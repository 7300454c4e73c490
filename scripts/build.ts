// npm run build
import { buildAll } from './build-all';
import { installSystemPackages } from './system-packages';

installSystemPackages('build');
buildAll({ strict: false });
