export { makeLinuxArchive as setup } from '../../scripts/package/archives';
