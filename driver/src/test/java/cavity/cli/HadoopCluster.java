package cavity.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.api.records.ApplicationReport;
import org.apache.hadoop.yarn.client.api.YarnClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** Hadoop's own HDFS and YARN, each with one node, on 127.0.0.1. Containers are real processes. */
final class HadoopCluster {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "dfs.namenode.http-bind-host", "127.0.0.1",
          "yarn.resourcemanager.hostname", "127.0.0.1",
          "yarn.nodemanager.hostname", "127.0.0.1",
          "yarn.minicluster.yarn.nodemanager.resource.memory-mb", "16384",
          "yarn.scheduler.capacity.root.queues", "default",
          "yarn.scheduler.capacity.root.default.capacity", "100",
          "yarn.scheduler.capacity.maximum-am-resource-percent", "1",
          // Neither a full disk nor a JVM's large address space may take the node away.
          "yarn.nodemanager.disk-health-checker.enable", "false",
          "yarn.nodemanager.vmem-check-enabled", "false",
          "yarn.nodemanager.pmem-check-enabled", "false");

  private final MiniDFSCluster hdfs;
  private final MiniYARNCluster yarn = new MiniYARNCluster("cavity", 1, 1, 1);
  private final YarnClient client = YarnClient.createYarnClient();

  HadoopCluster(Path disks) throws Exception {
    Configuration configuration = new YarnConfiguration();
    SETTINGS.forEach(configuration::set);
    hdfs = new MiniDFSCluster.Builder(configuration, disks.toFile()).build();
    configuration.set("fs.defaultFS", uri(""));
    yarn.init(configuration);
    yarn.start();
    Launch.await(() -> yarn.waitForNodeManagersToConnect(1000));
    client.init(yarn.getConfig());
    client.start();
  }

  /** Makes a folder serve as {@code HADOOP_CONF_DIR}. */
  void describeIn(Path folder) throws IOException {
    write(folder.resolve("core-site.xml"), "fs.defaultFS");
    write(
        folder.resolve("yarn-site.xml"),
        "yarn.resourcemanager.hostname",
        YarnConfiguration.RM_ADDRESS,
        YarnConfiguration.RM_SCHEDULER_ADDRESS);
  }

  private void write(Path file, String... names) throws IOException {
    Configuration site = new Configuration(/* loadDefaults= */ false);
    for (String name : names) {
      site.set(name, yarn.getConfig().get(name));
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      site.writeXml(out);
    }
  }

  String uri(String path) {
    return "hdfs://127.0.0.1:" + hdfs.getNameNodePort() + path;
  }

  List<String> list(String folder) throws IOException {
    FileStatus[] entries = hdfs.getFileSystem().listStatus(new org.apache.hadoop.fs.Path(folder));
    return Stream.of(entries).map(entry -> entry.getPath().getName()).toList();
  }

  ApplicationReport lastApplication() throws IOException, YarnException {
    return Collections.max(
        client.getApplications(), Comparator.comparing(ApplicationReport::getApplicationId));
  }

  void stop() {
    client.stop();
    yarn.stop();
    hdfs.close();
  }
}
