// The spark engine on the labs' Spark. One process does, as cluster.spark.ts has tried the workers.
import { after } from 'node:test';
import { LoopbackCluster } from '../../scripts/spark/cluster';
import { LAB_SPARK_VERSION } from '../../scripts/spark/install';
import { describeOperations } from './cluster/operations';
import { describeQueries } from './cluster/queries';
import { describeReading } from './cluster/reading';
import { describeUploads } from './cluster/uploads';

const spark = await new LoopbackCluster({ version: LAB_SPARK_VERSION, workerCount: 0 }).start();
after(() => spark.stop());

describeQueries(spark, true);
describeOperations(spark);
describeReading(spark);
describeUploads(spark);
