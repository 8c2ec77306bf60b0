// The spark engine on a real standalone cluster: a master, two workers, and a Connect server that wants a token.
import { randomUUID } from 'node:crypto';
import { after } from 'node:test';
import { LoopbackCluster } from '../../scripts/spark/cluster';
import { describeEditor } from './cluster/editor';
import { describeFaults } from './cluster/faults';
import { describeOperations } from './cluster/operations';
import { describeProtocol } from './cluster/protocol';
import { describeQueries } from './cluster/queries';
import { describeReading } from './cluster/reading';
import { describeShell } from './cluster/shell';
import { describeUploads } from './cluster/uploads';

const token = randomUUID();
const settings = {
  'spark.connect.authenticate.token': token,
  // A long result then takes several streams, as one of gigabytes does by default.
  'spark.connect.execute.reattachable.senderMaxStreamSize': '16m',
};
const spark = await new LoopbackCluster({ settings }).start();
after(() => spark.stop());
const server = { port: spark.port, token };

describeProtocol();
describeQueries(server, false);
describeOperations(server);
describeReading(server);
describeUploads(server);
describeShell(server, spark);
describeEditor(server, spark);
describeFaults(server, spark);
