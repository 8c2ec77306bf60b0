import { constants, getPriority, setPriority } from 'node:os';
import { serveParent } from './serve-parent';
import { workHandlers } from './work-handlers';

// A run takes every core, and the editor must not have to wait for one.
const { PRIORITY_BELOW_NORMAL } = constants.priority;
if (getPriority() < PRIORITY_BELOW_NORMAL) setPriority(PRIORITY_BELOW_NORMAL);

serveParent(workHandlers);
