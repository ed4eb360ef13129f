// Compresses a file as Spark does its event logs. The files named start.* hold the first entries of orders.zstd.
// Usage: java -cp "$SPARK_HOME/jars/*" Compress.java FILE CODEC...
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.io.CompressionCodec$;

public class Compress {
  public static void main(String[] args) throws Exception {
    for (int index = 1; index < args.length; index++) {
      var codec = CompressionCodec$.MODULE$.createCodec(new SparkConf(), args[index]);
      try (OutputStream out = codec.compressedContinuousOutputStream(new FileOutputStream(args[0] + "." + args[index]))) {
        for (String line : Files.readAllLines(Path.of(args[0]))) {
          out.write((line + "\n").getBytes("UTF-8"));
          if (line.contains("SparkListenerApplicationStart") || line.contains("SparkListenerJobEnd")) out.flush();
        }
      }
    }
  }
}
