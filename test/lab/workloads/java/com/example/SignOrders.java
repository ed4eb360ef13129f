package com.example;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Nine orders in ten belong to one customer, so one task of the join does nearly all the work. */
public final class SignOrders {
  public static void main(String[] args) {
    SparkSession spark = Jobs.session();
    Dataset<Row> orders =
        spark.range(0, 5_000_000, 1, 8).selectExpr("id AS order_id", "IF(id % 10 < 9, 0, id % 1500000) AS customer_id");
    Dataset<Row> customers =
        spark.range(0, 1_500_000, 1, 4).selectExpr("id AS customer_id", "concat('customer-', id) AS name");
    Dataset<Row> signed =
        orders.join(customers, "customer_id").selectExpr("order_id", "sha2(sha2(concat(name, order_id), 512), 512) AS signature");
    Row totals = signed.selectExpr("count(*)", "sum(order_id)", "max(length(signature))").first();
    Jobs.writeResult(args, totals.get(0) + " rows, ids add up to " + totals.get(1));
    spark.stop();
  }
}
