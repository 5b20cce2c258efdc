package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HdfsIT {
  @TempDir Path disks;

  @Test
  void aRunOnHdfsIsStoredShownAndCarriedOn() throws Exception {
    Configuration configuration = new Configuration();
    configuration.set("dfs.namenode.http-bind-host", "127.0.0.1");
    try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(configuration, disks.toFile()).build()) {
      String run = "hdfs://127.0.0.1:" + hdfs.getNameNodePort() + "/runs/first";
      String job = "pressure --model hard-core --dim 2 --format csv --out " + run;
      Launch.start(job + " --width 1e-4 --master local[2]")
          .end()
          .succeeded()
          .encloses(0, 0.407495101260688, 1e-4);
      Ran narrower = Launch.start(job + " --width 1e-8").end().succeeded();
      narrower.encloses(0, 0.407495101260688, 1e-8);
      assertThat(Launch.start("show --format csv " + run).end()).isEqualTo(narrower);
      assertThat(hdfs.getFileSystem().listStatus(new org.apache.hadoop.fs.Path(run)))
          .extracting(status -> status.getPath().getName())
          .containsExactlyInAnyOrder("job.json", "bounds", "rounds", "copies", "certificates");
    }
  }
}
