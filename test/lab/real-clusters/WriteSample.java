import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.hadoop.yarn.api.records.ApplicationAccessType;
import org.apache.hadoop.yarn.api.records.ApplicationId;
import org.apache.hadoop.yarn.api.records.ContainerId;
import org.apache.hadoop.yarn.api.records.NodeId;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.logaggregation.AggregatedLogFormat.LogKey;
import org.apache.hadoop.yarn.logaggregation.AggregatedLogFormat.LogValue;
import org.apache.hadoop.yarn.logaggregation.filecontroller.LogAggregationFileControllerContext;
import org.apache.hadoop.yarn.logaggregation.filecontroller.LogAggregationFileControllerFactory;
import org.apache.hadoop.yarn.logaggregation.filecontroller.ifile.LogAggregationIndexedFileController;

/** Aggregates a folder of container logs as a NodeManager does, in the format and as often as asked. */
public class WriteSample {
  public static void main(String[] args) throws Exception {
    String application = args[0], logs = args[1], target = args[2], format = args[3], codec = args[4];
    int uploads = Integer.parseInt(args[5]);
    var conf = new YarnConfiguration();
    conf.set("yarn.log-aggregation.file-formats", format);
    conf.set("yarn.log-aggregation.file-controller.IFile.class", LogAggregationIndexedFileController.class.getName());
    conf.set("yarn.nodemanager.log-aggregation.compression-type", codec);
    conf.set("yarn.nodemanager.remote-app-log-dir", target);
    // The usual local file system cannot append.
    conf.set("fs.AbstractFileSystem.file.impl", "org.apache.hadoop.fs.local.RawLocalFs");
    var writer = new LogAggregationFileControllerFactory(conf).getFileControllerForWrite();
    var user = UserGroupInformation.getCurrentUser();
    var acls = Map.of(ApplicationAccessType.VIEW_APP, user.getUserName());
    Path file = new Path(target, "node-1_8041");
    for (int upload = 0; upload < uploads; upload++) {
      var context = new LogAggregationFileControllerContext(file, file.suffix(".tmp"), uploads > 1, 3600,
          ApplicationId.fromString(application), acls, NodeId.newInstance("node-1", 8041), user);
      writer.initializeWriter(context);
      for (var folder : Files.list(java.nio.file.Path.of(logs, application)).sorted().toList()) {
        ContainerId id = ContainerId.fromString(folder.getFileName().toString());
        writer.write(new LogKey(id), new LogValue(List.of(logs), id, user.getUserName()));
      }
      context.setUploadedLogsInThisCycle(true);
      writer.postWrite(context);
      writer.closeWriter();
    }
  }
}
