package cavity.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** SeaweedFS as an S3 server on 127.0.0.1, with one bucket. */
final class S3Server implements AutoCloseable {
  static final String BUCKET = "runs";

  private static final int OK = 200;
  private static final Pattern KEY = Pattern.compile("<Key>([^<]*)</Key>");

  /** S3A signs its requests. The test's own are anonymous. */
  private static final String USERS =
      """
      {"identities": [
        {"name": "cavity", "actions": ["Admin"],
         "credentials": [{"accessKey": "cavity", "secretKey": "no-secret"}]},
        {"name": "anonymous", "actions": ["Admin"]}]}
      """;

  /** With these given, S3A asks no other host for its region or its credentials. */
  private static final String SETTINGS =
      """
      spark.hadoop.fs.s3a.endpoint  %s
      spark.hadoop.fs.s3a.endpoint.region  us-east-1
      spark.hadoop.fs.s3a.cross.region.access.enabled  false
      spark.hadoop.fs.s3a.path.style.access  true
      spark.hadoop.fs.s3a.aws.credentials.provider  org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider
      spark.hadoop.fs.s3a.access.key  cavity
      spark.hadoop.fs.s3a.secret.key  no-secret
      """;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<Path> sockets = new ArrayList<>();
  private final Launch server;
  private final String endpoint;

  /** The server's program, if it is on the PATH. */
  static Optional<Path> program() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, "weed").toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst();
  }

  S3Server(Path disk) throws IOException {
    Files.writeString(disk.resolve("users.json"), USERS);
    List<String> words =
        new ArrayList<>(
            Ran.words(
                "server -dir=. -ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false"
                    + " -master.volumeSizeLimitMB=64 -volume.max=32 -volume.minFreeSpace=0"
                    + " -filer.localSocket=filer.sock -s3.localSocket=s3.sock"
                    + " -s3 -s3.config=users.json -s3.port.iceberg=0"));
    // Below the ports that the system hands out, so that none is taken before the server binds it.
    int port = 20_000 + (int) (ProcessHandle.current().pid() % 1000) * 10;
    for (String part : List.of("master", "volume", "filer", "s3")) {
      port = freePortAfter(port);
      words.add("-" + part + ".port.grpc=" + port);
      sockets.add(Path.of("/tmp", "seaweedfs-" + part + "-grpc-" + port + ".sock"));
      port = freePortAfter(port);
      words.add("-" + part + ".port=" + port);
    }
    endpoint = "http://127.0.0.1:" + port;
    server = new Launch(disk, Map.of(), program().orElseThrow(), words);
  }

  private static int freePortAfter(int port) {
    try (ServerSocket socket = new ServerSocket(port + 1, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException e) {
      return freePortAfter(port + 1);
    }
  }

  /** Waits until the bucket exists and takes an object. */
  void awaitBucket() throws Exception {
    server.awaitWhileRunning(
        () -> {
          try {
            var unused = send("PUT", "", "");
            return send("PUT", "/ready", "yes").statusCode() == OK;
          } catch (IOException e) {
            return false;
          }
        });
  }

  /** Spark's settings for this server, as a properties file. */
  String settings() {
    return SETTINGS.formatted(endpoint);
  }

  boolean has(String key) throws IOException, InterruptedException {
    return send("HEAD", "/" + key, "").statusCode() == OK;
  }

  List<String> keys(String prefix) throws IOException, InterruptedException {
    HttpResponse<String> listing = send("GET", "?list-type=2&prefix=" + prefix, "");
    assertThat(listing.statusCode()).as(listing.body()).isEqualTo(OK);
    return KEY.matcher(listing.body()).results().map(match -> match.group(1)).toList();
  }

  private HttpResponse<String> send(String method, String rest, String body)
      throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(endpoint + "/" + BUCKET + rest))
            .method(method, HttpRequest.BodyPublishers.ofString(body))
            .timeout(Duration.ofMinutes(2))
            .build();
    return client.send(request, HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() throws IOException {
    server.close();
    for (Path socket : sockets) {
      Files.deleteIfExists(socket); // No option moves these to the test's own folder.
    }
  }
}
