package cavity.job;

import cavity.job.StoredCertificates.Source;
import cavity.plan.Stopwatch;
import cavity.result.Results;
import cavity.solve.Methods;
import cavity.solve.Round;
import cavity.store.JobFile;
import cavity.store.RunFolder;
import cavity.table.TableName;
import cavity.table.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings back the certificates that a folder has lost. They have no copies, since they are large
 * and a round gives the same bits when it is done again.
 */
record Recertification(Job job, RunFolder folder, DriverRunner driver) {
  private record Repeat(String method, int depth) {}

  /** Does the rounds again whose certificates are damaged or missing, for so many seconds. */
  void run(JobFile file, Tables tables, double seconds) {
    Stopwatch watch = new Stopwatch();
    StoredCertificates stored = new StoredCertificates(folder, file);
    Map<Repeat, List<Integer>> repeats = new LinkedHashMap<>();
    for (Source lost : stored.lost(tables.get(TableName.BOUNDS), tables.get(TableName.ROUNDS))) {
      repeats
          .computeIfAbsent(new Repeat(lost.method(), lost.depth()), key -> new ArrayList<>())
          .add(lost.point());
    }
    Set<String> written = new HashSet<>();
    for (Map.Entry<Repeat, List<Integer>> each : repeats.entrySet()) {
      Repeat repeat = each.getKey();
      Round round =
          new Round(job.problem(), Methods.named(repeat.method()), repeat.depth(), each.getValue());
      Results results = new Results(job.problem());
      if (!repeat(round, seconds - watch.seconds(), results)) {
        return;
      }
      written.addAll(StoredCertificates.add(results, folder));
    }
    for (String name : stored.damaged()) {
      if (!written.contains(name)) {
        folder.hideCertificate(name);
      }
    }
  }

  private boolean repeat(Round round, double seconds, Results results) {
    String fault = "a certificate of " + round.title() + " is damaged or missing";
    String obstacle = round.obstacle(driver.heap()).orElse("");
    if (!obstacle.isEmpty()) {
      folder.warn(fault + ", and cannot be restored here: " + obstacle);
      return false;
    }
    folder.warn(fault + "; the round is done again to restore it");
    boolean isDone = seconds > 0 && driver.planning(() -> round.run(driver, seconds, results));
    if (!isDone) {
      folder.warn("the time ran out first; run the command again, with more time if it needs it");
    }
    return isDone;
  }
}
