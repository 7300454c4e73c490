import { installSystemPackages } from '../../installer/system-packages';
import { makeWindowsArchive } from '../../scripts/package/archives';

export function setup() {
  installSystemPackages('package', 'windows');
  makeWindowsArchive(['foldline_driver', 'foldline_sdk_host', 'foldline_stand_in_clap', 'foldline_stand_in_vst3']);
}
