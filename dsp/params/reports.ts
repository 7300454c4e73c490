// Finds the parameters that the host has yet to hear of.
import { changes } from '../state/image';
import { Block, params } from './table';

let searchedRevision = 0;
let searchIndex = 0;

/** Most records are as they were, and their bytes show that far sooner than their thousands of parameters. */
function needsSearch(block: Block): bool {
  if (!block.isInDoubt && memory.compare(block.searchedRecord, block.record, block.recordBytes) == 0) return false;
  memory.copy(block.searchedRecord, block.record, block.recordBytes);
  block.isInDoubt = false;
  return true;
}

export function takeUnreportedParam(): i32 {
  if (searchedRevision != changes.unreportedRevision) {
    searchedRevision = changes.unreportedRevision;
    searchIndex = 0;
  }
  while (searchIndex < params.length) {
    const param = params[searchIndex];
    const block = param.block;
    if (searchIndex == block.firstIndex && !needsSearch(block)) {
      searchIndex = block.endIndex;
      continue;
    }
    searchIndex++;
    const value = param.value;
    if (value == param.reportedValue) continue;
    // This leaves the block in doubt, in case the search starts again before it is through.
    param.noteReported(value);
    return searchIndex - 1;
  }
  return -1;
}
