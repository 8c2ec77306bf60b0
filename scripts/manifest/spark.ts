// The spark engine.
import { DEFAULT_ROW_LIMIT } from '../../src/protocol/spark';
import { command, type Fragment } from './fragment';

export const SPARK: Fragment = {
  settings: {
    'firesteel.spark.remote': {
      type: 'string',
      default: '',
      markdownDescription:
        'The Spark Connect server of the spark engine, such as `sc://host:15002` or `sc://host:443/;use_ssl=true;user_id=me`. Leave the token out: Firesteel asks for it, and keeps it in the secret storage.',
      restricted: true,
    },
    'firesteel.spark.rowLimit': {
      type: 'integer',
      minimum: 0,
      default: DEFAULT_ROW_LIMIT,
      description: 'The most rows that a query brings back from Spark before you ask for all; 0 sets no limit.',
    },
  },
  commands: [
    command('connect', 'Connect to Spark…', '$(plug)'),
    command('disconnect', 'Disconnect from Spark'),
    command('openRemotePath', 'Open Remote Path…', '$(cloud)'),
  ],
};
