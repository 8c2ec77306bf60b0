import { resultsHandlers } from './results-handlers';
import { serveParent } from './serve-parent';

serveParent(resultsHandlers);
