# The job whose event log is orders.zstd, from Spark 3.5 in the mode local[1,2] with two shuffle partitions.
from pyspark import TaskContext
from pyspark.sql import SparkSession, functions as F

spark = SparkSession.builder.appName("orders").getOrCreate()
spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "-1")
orders = spark.range(0, 1000, 1, 2).withColumn("customer", F.col("id") % 10)
orders.createOrReplaceTempView("orders")


def run(name, frame):
    spark.sparkContext.setJobDescription(name)
    frame.collect()


totals = orders.groupBy("customer").count()
run("reused exchange", totals.union(totals))
run("subquery", spark.sql("select * from orders where id > (select max(id) from range(0, 900, 1, 3))"))
run("sort", orders.orderBy("customer"))
cached = spark.range(0, 500, 1, 2).filter("id % 5 = 0").cache()
run("fills the cache", cached.selectExpr("sum(id)"))
run("reads the cache", cached.selectExpr("max(id)"))
run("join", orders.join(F.broadcast(spark.range(0, 5, 1, 1).withColumnRenamed("id", "customer")), "customer")
    .join(spark.range(0, 300, 1, 2), "id"))


def fails_once(value):
    if TaskContext.get().attemptNumber() == 0 and value == 700:
        raise IOError("the price service is busy")
    return value


run("retry", orders.select(F.udf(fails_once, "long")("id")))
run("fails", orders.select(F.udf(lambda value: 1 // (value - 700), "long")("id")))
