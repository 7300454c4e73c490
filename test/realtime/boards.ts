import { createEngine } from '../../lib/engine/node';
import { boardValues, findBoard } from '../../lib/patchboard/boards';
import { paramEvents } from '../../harness/plugin/plugin';

const engine = createEngine();

/** The automation that sets up a starting board and switches it on. */
export const boardEvents = (name, frame = 0) => paramEvents(boardValues(engine, findBoard(name)), frame);
