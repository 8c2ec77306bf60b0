"""The labs as a student would write them in PySpark. It shares nothing with Firesteel's own SQL.

Standard input is a JSON list of jobs, and standard output a JSON list of what each one printed.
"""

import contextlib
import io
import json
import os
import re
import sys
from collections import Counter

from pyspark.sql import SparkSession
from pyspark.sql import functions as F

spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.ui.enabled", "false")
    .config("spark.ui.showConsoleProgress", "false")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.sql.session.timeZone", "UTC")
    .config("spark.sql.shuffle.partitions", "1")
    .getOrCreate()
)
spark.sparkContext.setLogLevel("OFF")


def top_langs(langs):
    return sorted(Counter(langs).items(), key=lambda pair: (-pair[1], pair[0]))[:5]


spark.udf.register("getTopLangs", top_langs, "array<struct<_1: string, _2: int not null>>")
spark.udf.register("getHashtagTexts", lambda tags: tags and [tag.text for tag in tags], "array<string>")


def print_rows(frame, line):
    for row in frame.select([F.col(f"`{name}`").cast("string") for name in frame.columns]).collect():
        print(line.format(*row))


def logs(operation, path, name, args):
    log = spark.read.csv(path, sep="\t", header=True, inferSchema=True)
    by_code = log.groupBy("response")
    if operation == "count-all":
        print(f"Total count for file '{name}' is {log.count()}")
    elif operation == "code-filter":
        print(f"Total count for file '{name}' with response code {args[0]} is {log.filter(f'response = {args[0]}').count()}")
    elif operation == "time-filter":
        count = log.filter(log.time.between(int(args[0]), int(args[1]))).count()
        print(f"Total count for file '{name}' in time range [{args[0]}, {args[1]}] is {count}")
    elif operation == "count-by-code":
        print(f"Number of lines per code for the file '{name}'\nCode,Count")
        print_rows(by_code.count().orderBy("response"), "{},{}")
    elif operation == "sum-bytes-by-code":
        print(f"Total bytes per code for the file '{name}'\nCode,Sum(bytes)")
        print_rows(by_code.sum("bytes").orderBy("response"), "{},{}")
    elif operation == "avg-bytes-by-code":
        print(f"Average bytes per code for the file '{name}'\nCode,Avg(bytes)")
        print_rows(by_code.avg("bytes").orderBy("response"), "{},{}")
    elif operation == "top-host":
        print(f"Top host in the file '{name}' by number of entries")
        print_rows(log.groupBy("host").count().orderBy(F.desc("count"), "host").limit(1), "Host: {}\nNumber of entries: {}")
    elif operation == "comparison":
        before = log.filter(log.time < int(args[0])).groupBy("response").agg(F.count("*").alias("before"))
        after = log.filter(log.time >= int(args[0])).groupBy("response").agg(F.count("*").alias("after"))
        print(f"Comparison of the number of lines per code before and after {args[0]} on file '{name}'")
        print("Code,CountBefore,CountAfter")
        print_rows(before.join(after, "response", "outer").fillna(0).orderBy("response"), "{},{},{}")


def top(frame, name, count):
    return frame.groupBy(name).agg(F.count("*").alias("tweets_count")).orderBy(F.desc("tweets_count"), name).limit(count)


def tweets(operation, path, name, args):
    raw = spark.read.json(path)
    clean = raw.selectExpr(
        "id",
        "text",
        "(place.country_code AS country_code, place.name AS name, place.place_type AS place_type) AS place",
        "(user.followers_count AS followers_count, user.statuses_count AS statuses_count, user.id AS id) AS user",
        "timestamp_millis(cast(timestamp_ms AS long)) AS time",
        "getHashtagTexts(entities.hashtags) AS hashtags",
        "lang",
    )
    countries = raw.select(F.col("place.country_code").alias("country"), "lang")
    if operation == "preprocess":
        raw.printSchema()
        raw.selectExpr("id", "text", "place", "user", "timestamp_ms AS time", "entities.hashtags AS hashtags", "lang").printSchema()
        clean.printSchema()
        show(clean)
    elif operation == "top-country":
        show(top(countries, "country", 5))
    elif operation == "top-lang":
        show(top(raw, "lang", 5))
    elif operation == "top-hashtags":
        show(top(clean.select(F.explode("hashtags").alias("hashtag")), "hashtag", 10))
    elif operation == "corr":
        print(raw.stat.corr("user.statuses_count", "user.followers_count"))
    elif operation == "top-country-with-lang":
        langs = F.expr("getTopLangs(collect_list(lang))").alias("top_langs")
        frame = countries.groupBy("country").agg(F.count("*").alias("tweets_count"), langs)
        frame = frame.orderBy(F.desc("tweets_count"), "country").limit(5)
        print("Schema after step B.3.1:")
        frame.printSchema()
        frame = frame.withColumn("top_langs", F.explode("top_langs"))
        print("\nSchema after step B.3.2:")
        frame.printSchema()
        frame = frame.selectExpr("country", "tweets_count", "top_langs._1 AS lang", "top_langs._2 / tweets_count AS lang_percent")
        frame = frame.orderBy(F.desc("tweets_count"), F.desc("lang_percent"), "country", "lang")
        print("\nSchema after step B.3.3:")
        frame.printSchema()
        show(frame, 25)


def course(operation, path, name, args):
    if operation == "rating-histogram":
        print_rows(spark.read.csv(path, sep="\t", inferSchema=True).groupBy("_c2").count().orderBy("_c2"), "({},{})")
    elif operation == "friends-by-age":
        people = spark.read.csv(path, header=True, inferSchema=True)
        print_rows(people.groupBy("age").agg(F.expr("sum(friends) div count(*)")).orderBy("age"), "({},{})")
    elif operation == "min-temperature":
        lows = spark.read.csv(path, inferSchema=True).filter("_c2 = 'TMIN'").groupBy("_c0").min("_c3").orderBy("_c0")
        for station, tenths in lows.collect():
            print(f"{station} minimum temperature: {tenths * 0.1 * 1.8 + 32:.2f} F")
    elif operation == "total-spent":
        orders = spark.read.csv(path, schema="customer int, item int, amount decimal(10, 2)")
        print_rows(orders.groupBy("customer").sum("amount").orderBy("customer"), "CustomerID: {}, Total Amount Spent: {};")
    elif operation == "word-count":
        words = spark.sparkContext.textFile(path).flatMap(lambda line: re.findall(r"\w+", line.lower())).countByValue()
        for word, count in sorted(words.items(), key=lambda pair: (-pair[1], pair[0])):
            print(f"({count},{word})")


def show(frame, rows=20, truncate=20):
    """The text of Scala's show()."""
    print(frame._jdf.showString(rows, truncate, False))


def printed(job):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        if "sql" in job:
            show(spark.sql(job["sql"]), job["rows"], job["truncate"])
        else:
            lab = {"Logs": logs, "Tweets": tweets, "Course": course}[job["group"]]
            lab(job["operation"], job["path"], os.path.basename(job["path"]), job["args"])
    return output.getvalue()


json.dump([printed(job) for job in json.load(sys.stdin)], sys.stdout)
spark.stop()
