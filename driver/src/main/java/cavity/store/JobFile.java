package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Refusal;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The contents of {@code job.json}: what was asked, of which software, and how far it has come. */
public final class JobFile {
  public static final int FORMAT_VERSION = 1;

  private static final String DIGEST = "digest";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** How a run stands. */
  public enum State {
    UNFINISHED,
    FINISHED,
    FAILED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final ObjectNode root;

  private JobFile(ObjectNode root) {
    this.root = root;
  }

  /**
   * Describes a run that is about to start.
   *
   * @param job the job's identity: two commands share a folder only if this is equal
   * @param effort what a rerun may change
   */
  public static JobFile of(List<String> command, Map<String, ?> job, Map<String, ?> effort) {
    ObjectNode root = JSON.createObjectNode().put("format_version", FORMAT_VERSION);
    JobFile file = new JobFile(root).setState(State.UNFINISHED, "starting");
    root.put("started", root.get("updated").asText());
    file.set("command", command).set("effort", effort).set("job", job);
    return file.set(Identity.ID, file.identity().id());
  }

  static JobFile parse(byte[] bytes) {
    JsonNode root;
    try {
      root = JSON.readTree(bytes);
    } catch (IOException e) {
      throw new Refusal("its job.json is damaged, or not this program's");
    }
    if (!root.path("format_version").isInt()) {
      throw new Refusal("its job.json is damaged, or not this program's");
    }
    if (root.path("format_version").asInt() > FORMAT_VERSION) {
      throw new Refusal(
          "it has format version "
              + root.path("format_version")
              + ", which needs a later release of cavity");
    }
    if (!root.path("job").isObject()) {
      throw new Refusal("its job.json names no job");
    }
    return new JobFile((ObjectNode) root);
  }

  /** Whether a file can be taken at its word: it reads, and any digest in it is right. */
  static boolean isSound(byte[] bytes) {
    try {
      return JSON.readTree(bytes) instanceof ObjectNode root
          && (root.has(DIGEST)
              ? root.path(DIGEST).asText().equals(digest(bytes))
              : root.has("format_version"));
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The digest of all the other keys, as JSON with no white space. A number counts as it is
   * written, since versions of Java print some doubles differently.
   */
  private static String digest(byte[] json) throws IOException {
    StringWriter rest = new StringWriter();
    try (JsonParser in = JSON.createParser(json);
        JsonGenerator out = JSON.createGenerator(rest)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        if (token.isNumeric()) {
          out.writeNumber(in.getText());
        } else if (!in.getParsingContext().pathAsPointer().toString().equals("/" + DIGEST)) {
          out.copyCurrentEvent(in);
        }
      }
    }
    return Sha256.hex(rest.toString().getBytes(UTF_8));
  }

  /** Whether its writer kept digests of the folder's files. The first release did not. */
  public synchronized boolean hasDigests() {
    return root.has(DIGEST);
  }

  /** Whether its writer put the job's id in the tables. The first two releases did not. */
  synchronized boolean marksItsFiles() {
    return root.has(Identity.ID);
  }

  public synchronized Identity identity() {
    return new Identity(root.path("job"));
  }

  /** Forgets how the run ended, for when this is not the latest record. */
  JobFile withoutState() {
    return setState(State.UNFINISHED, "");
  }

  synchronized byte[] bytes() throws IOException {
    root.remove(DIGEST);
    root.put(DIGEST, digest(root.toString().getBytes(UTF_8)));
    return (JSON.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n").getBytes(UTF_8);
  }

  public synchronized JobFile set(String key, Object value) {
    root.set(key, JSON.valueToTree(value));
    return this;
  }

  public synchronized JobFile setState(State state, String reason) {
    root.put("state", state.toString()).put("reason", reason);
    root.put("updated", Instant.ofEpochSecond(Instant.now().getEpochSecond()).toString());
    return this;
  }

  public boolean isFinished() {
    return text("state").equals(State.FINISHED.toString());
  }

  /** The value at a path such as "versions/spark"; empty if there is none. */
  public synchronized String text(String path) {
    JsonNode node = root.at("/" + path);
    return node.isNull() ? "" : node.asText();
  }

  /** The entries of a list of texts. */
  public synchronized List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    root.path(key).forEach(each -> texts.add(each.asText()));
    return texts;
  }

  public boolean hasSameEffort(JobFile other) {
    return root.path("effort").equals(other.root.path("effort"));
  }
}
