import { serveParent } from './serve-parent';
import { sparkHandlers } from './spark-handlers';

serveParent(sparkHandlers);
