import { serveParent } from './serve-parent';
import { workHandlers } from './work-handlers';

serveParent(workHandlers);
