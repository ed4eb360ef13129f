package com.example;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads a database table in ranges of its key. */
public final class CopyTicketsV2 {
  public static void main(String[] args) {
    SparkSession spark = Jobs.session();
    Dataset<Row> tickets =
        spark
            .read()
            .format("jdbc")
            .option("url", "jdbc:derby:jar:(" + args[1] + "/helpdesk.jar)helpdesk")
            .option("dbtable", "tickets")
            .option("partitionColumn", "id")
            .option("lowerBound", 0)
            .option("upperBound", 600_000)
            .option("numPartitions", 8)
            .option("fetchsize", 10000)
            .load();
    Dataset<Row> signed = tickets.selectExpr("id", "sha2(repeat(subject, 50), 512) AS signature");
    Row totals = signed.selectExpr("count(*)", "sum(id)", "max(length(signature))").first();
    Jobs.writeResult(args, totals.get(0) + " rows, ids add up to " + totals.get(1));
    spark.stop();
  }
}
