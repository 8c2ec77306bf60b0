"""Answers SQL with real Spark, on a loopback port that it prints. It stops when its standard input closes."""

import json
import socketserver
import sys
import threading

from pyspark.sql import SparkSession

spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.sql.session.timeZone", "UTC")
    .config("spark.sql.shuffle.partitions", "1")
    .config("spark.sql.adaptive.enabled", "false")
    .config("spark.sql.warehouse.dir", sys.argv[1])
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")
mapper = spark._jvm.com.fasterxml.jackson.databind.ObjectMapper()
mapper.registerModule(spark._jvm.com.fasterxml.jackson.module.scala.DefaultScalaModule())


def answer(session, statements):
    """The last statement's schema and its cells as show() prints them, or the error's class."""
    try:
        for statement in statements:
            frame = session.sql(statement)
        rows = json.loads(mapper.writeValueAsString(frame._jdf.getRows(100000, 0)))
        return {"schema": frame._jdf.schema().treeString(), "rows": rows[1:]}
    except Exception as error:
        condition = error.getCondition() if hasattr(error, "getCondition") else None
        return {"error": (condition or "UNCLASSIFIED").split(".")[0], "message": str(error)[:600]}


class Connection(socketserver.StreamRequestHandler):
    """One JSON list of statements a line. Each connection has temporary views of its own."""

    def handle(self):
        session = spark.newSession()
        for line in self.rfile:
            self.wfile.write(json.dumps(answer(session, json.loads(line))).encode() + b"\n")


server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Connection)
server.daemon_threads = True
threading.Thread(target=server.serve_forever, daemon=True).start()
print(server.server_address[1], flush=True)
sys.stdin.read()
spark.stop()
