import type { Frame, Message } from "../logs/log-event.js";

/** The language's own library only passes on its caller's mistakes. */
const JVM_RUNTIME = /^(?:java|javax|jdk|sun|com\.sun|scala|kotlin)\./;
const PYTHON_RUNTIME = /[\\/]lib\d*[\\/](?:python[\d.]*[\\/])?(?!site-packages|dist-packages)[\w\\/]+\.py$|^<frozen /i;

/** Nor are these to blame: they build errors, check arguments or move bytes for whoever calls them. */
const JVM_PLUMBING =
  /^org\.apache\.spark\.(?:sql\.errors\.|SparkException|util\.(?:Spark)?(?:Thread|Error)?Utils\$?\.(?:await|try|with))|\.(?:Preconditions|Validate|ValidationUtils|Assert|Assertions|Throwables)\$?\.|^(?:io\.(?:netty|grpc)|okhttp3|okio|reactor|org\.apache\.(?:http|hc|commons\.(?:lang3?|io)))\./;

const JVM_LIBRARIES =
  `java javax jakarta jdk sun com.sun scala kotlin groovy py4j akka spray shaded shade hive okhttp3 okio reactor
  oracle redis kafka breeze parquet alluxio sbt junit sparklyr ammonite coursier chill shadeio ml.dmlc ai.h2o ai.rapids water
  org.apache org.spark_project org.sparkproject org.spark-project org.codehaus org.eclipse org.glassfish org.xerial org.json4s
  org.postgresql org.mariadb org.sqlite org.h2 org.elasticsearch org.opensearch org.mongodb org.bson org.neo4j org.datanucleus
  org.jboss org.antlr org.slf4j org.scalatest org.junit org.gradle org.springframework org.joda org.objenesis org.yaml org.mortbay
  org.graphframes org.locationtech org.tensorflow org.mlflow org.projectnessie org.rocksdb org.fusesource org.python org.xml
  io.netty io.delta io.grpc io.fabric8 io.confluent io.trino io.airlift io.openlineage io.unitycatalog io.minio
  com.google com.amazon com.amazonaws software.amazon com.microsoft com.azure com.databricks com.cloudera com.hortonworks
  com.fasterxml com.esotericsoftware com.twitter com.mysql com.ibm com.mongodb com.datastax com.zaxxer com.typesafe com.univocity
  com.github com.hadoop com.aliyun com.clickhouse com.teradata com.sap com.simba com.codahale com.thoughtworks com.jolbox
  com.nvidia com.johnsnowlabs com.crealytics com.intellij net.razorvine net.jpountz net.snowflake net.sourceforge ru.yandex
  dev.ludovic ch.qos com.ctc com.uber.rss com.qubole com.linkedin com.netflix com.facebook com.alibaba com.oracle com.opencsv
  com.esri com.jcraft com.snowplowanalytics com.intel com.holdenkarau com.salesforce com.couchbase com.vesoft com.starrocks
  io.glutenproject io.lakefs io.github io.kubernetes io.micrometer io.prometheus io.opentelemetry io.circe io.projectglow
  org.broadinstitute org.bdgenomics org.seqdoop org.disq_bio htsjdk is.hail za.co.absa org.deeplearning4j org.nd4j org.geotools
  org.datasyslab geotrellis org.jpmml org.hibernate org.jets3t org.scalanlp org.opencypher ai.djl ai.catboost cats shapeless
  com.mapr com.vividsolutions xenon com.lucidworks io.treeverse spark.jobserver`.split(/\s+/);
const JVM_LIBRARY = new RegExp(
  String.raw`^(?:[\w.]*(?:shaded?|repackaged|relocated|thirdparty)\.|(?:${JVM_LIBRARIES.join("|").replaceAll(".", "\\.")})[.$])`,
);
const PYTHON_LIBRARY =
  /site-packages|dist-packages|(?:^|[\\/])(?:pyspark|py4j|awsglue|airflow|IPython|dbruntime)(?:[\\/]|\.zip|-\d)|^<string>/;

function isUserFrame({ language, code }: Frame): boolean {
  if (language === "python") return !PYTHON_LIBRARY.test(code) && !PYTHON_RUNTIME.test(code);
  return !JVM_LIBRARY.test(code) && !/^\.|^(?:com\.sun\.)?proxy|^Microsoft\.|^System\./.test(code);
}

/** For a place that Spark names with no frame, such as `/srv/etl.py:18` or `Orders.scala:41`. */
export function isUserFile(place: string): boolean {
  return /\.\w+:[1-9]/.test(place) && !PYTHON_LIBRARY.test(place) && !/MethodAccessor|MethodHandle/.test(place);
}

const OPEN_SOURCE_ROOT = /^(?:org|io|net|ai)\.\w+\./;
const CALLS_JOB_CODE =
  /^(?:scala\.(?:collection|runtime|Function|App)|org\.apache\.spark\.(?:rdd|api\.java|sql\.(?:Dataset|catalyst\.expressions)))/;
const MAX_CALLERS = 12;

export interface Thrower {
  frame: Frame;
  isUser: boolean;
}

/** The frame that an exception is blamed on. */
export function throwerOf({ frames }: Message): Thrower | undefined {
  const frame = frames.find(({ language, code }) =>
    language === "jvm" ? !JVM_RUNTIME.test(code) && !JVM_PLUMBING.test(code) : !PYTHON_RUNTIME.test(code),
  );
  return frame && { frame, isUser: isUserFrame(frame) && !mayBeUnlistedLibrary(frame, frames) };
}

/** Open-source projects are too many to list. Code named like theirs is the job's only if the trace shows it entered. */
function mayBeUnlistedLibrary({ language, code }: Frame, frames: readonly Frame[]): boolean {
  const root = language === "jvm" ? OPEN_SOURCE_ROOT.exec(code)?.[0] : undefined;
  if (!root || root === "org.example.") return false;
  const isEntry = (frame: Frame, index: number): boolean =>
    frame.code.endsWith(".main") || CALLS_JOB_CODE.test(frames[index + 1]?.code ?? "");
  return !frames.some((frame, index) => frame.code.startsWith(root) && isEntry(frame, index));
}

/** Where else to look for a known library, nearest first: the exception's own package, then the thrower's callers. */
export function framesBehind({ exception, frames, lines }: Message): Frame[] {
  const line = lines.find(({ text }) => exception && text.includes(exception.className));
  const ofClass: Frame[] =
    exception && line ? [{ ...line, language: "jvm", code: exception.className, location: "" }] : [];
  const near = frames.slice(0, MAX_CALLERS);
  const firstOfUser = near.findIndex(isUserFrame);
  return [...ofClass, ...(firstOfUser < 0 ? near : near.slice(0, firstOfUser))];
}

/** The job's own frame that is nearest to a message's exception: in its trace, else in the rest of the chain. */
export function nearestUserFrame(message: Message, chain: readonly Message[]): Frame | undefined {
  const distance = ({ depth }: Message): number => Math.abs(depth - message.depth);
  for (const { frames } of [message, ...chain.toReversed().sort((a, b) => distance(a) - distance(b))]) {
    const frame = frames.find((each) => each.location !== "" && isUserFrame(each));
    if (frame) return frame;
  }
  return undefined;
}
