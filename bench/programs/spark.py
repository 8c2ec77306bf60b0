"""Real Spark in local mode on all cores, speaking the protocol of serve.ts."""

import json
import sys
import time

from pyspark.sql import SparkSession

spark = (
    SparkSession.builder.master("local[*]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.sql.session.timeZone", "UTC")
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")

for line in sys.stdin:
    try:
        started = time.perf_counter()
        for statement in json.loads(line)["statements"]:
            rows = spark.sql(statement).collect()
        seconds = time.perf_counter() - started
        reply = {"seconds": seconds, "answer": [["NULL" if cell is None else str(cell) for cell in row] for row in rows]}
    except Exception as error:
        reply = {"error": str(error)[:600]}
    print(json.dumps(reply), flush=True)
spark.stop()
