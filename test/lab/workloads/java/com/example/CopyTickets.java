package com.example;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads a database table with no partition column, so one task reads it all. */
public final class CopyTickets {
  public static void main(String[] args) {
    SparkSession spark = Jobs.session();
    Dataset<Row> tickets =
        spark
            .read()
            .format("jdbc")
            .option("url", "jdbc:derby:jar:(" + args[1] + "/helpdesk.jar)helpdesk")
            .option("dbtable", "tickets")
            .load();
    Dataset<Row> signed = tickets.selectExpr("id", "sha2(repeat(subject, 50), 512) AS signature");
    Row totals = signed.selectExpr("count(*)", "sum(id)", "max(length(signature))").first();
    Jobs.writeResult(args, totals.get(0) + " rows, ids add up to " + totals.get(1));
    spark.stop();
  }
}
