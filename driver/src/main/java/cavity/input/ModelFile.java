package cavity.input;

import static java.util.Objects.requireNonNull;

import cavity.interval.Exact;
import cavity.interval.Rational;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import cavity.model.Energies;
import cavity.model.Matrix;
import cavity.model.SiteWeights;
import cavity.model.Weights;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Hamiltonian such as {@code {"spins": ["empty", "full"], "H": [[0, 0], [0, "inf"]], "h":
 * [0, 0.5]}}.
 */
public final class ModelFile {
  /** A string, a comment or a bare word. Words get quotes, so no number passes through a double. */
  private static final Pattern WORD =
      Pattern.compile(
          "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"?|(?://|#).*+|([^\\h\\v\\[\\]{},:\"\\\\]++)");

  private static final int MAX_NESTING = 1000;

  private ModelFile() {}

  public static Weights read(String name) {
    Map<String, JsonNode> entries = entries(parse(TextFile.read(name)));
    List<String> spins = each(entries.get("spins"), "spins", ModelFile::text);
    BiFunction<JsonNode, String, List<Exact>> row = (node, at) -> each(node, at, ModelFile::weight);
    return new SiteWeights(
        spins,
        entries.containsKey("h")
            ? row.apply(requireNonNull(entries.get("h")), "h")
            : Collections.nCopies(spins.size(), Rational.ONE),
        Matrix.checked("H", spins.size(), each(entries.get("H"), "H", row), Energies::text));
  }

  private static JsonNode parse(String text) {
    if (text.chars().filter(c -> c == '[' || c == '{').count() > MAX_NESTING) {
      throw new Refusal("it has far more lists than a model of " + Limits.SPINS + " spins");
    }
    String quoted = WORD.matcher(text).replaceAll(word -> word.group(1) != null ? "\"$1\"" : "$0");
    try {
      return JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(quoted);
    } catch (JsonProcessingException e) {
      String where = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new Refusal(
          "it is not valid JSON"
              + where
              + ": "
              + e.getOriginalMessage()
                  .replaceAll("(?s)Trailing token.*", "there is text outside the model's braces")
                  .replaceAll("(?s) \\((start marker|for ).*", ""));
    }
  }

  private static Map<String, JsonNode> entries(JsonNode root) {
    if (!root.isObject()) {
      throw new Refusal("it must hold one JSON object, with the keys spins, H and h");
    }
    Map<String, JsonNode> entries = new HashMap<>();
    root.fieldNames()
        .forEachRemaining(
            typed -> {
              String key =
                  typed.strip().length() > 1
                      ? typed.strip().toLowerCase(Locale.ROOT)
                      : typed.strip();
              if (!Set.of("spins", "H", "h", "comment").contains(key)
                  || entries.put(key, root.get(typed)) != null) {
                throw new Refusal(
                    "the key "
                        + Refusal.quote(typed)
                        + " is unknown or repeated; the keys are spins, H, h and comment");
              }
            });
    return entries;
  }

  private static <T> List<T> each(
      @Nullable JsonNode list, String name, BiFunction<JsonNode, String, T> read) {
    if (list == null || !list.isArray()) {
      throw new Refusal(name + (list == null ? " is missing" : " must be a list"));
    }
    if (list.size() > Limits.SPINS) {
      throw new Refusal(
          name + " has " + list.size() + " entries, and the limit is " + Limits.SPINS + " spins");
    }
    return IntStream.range(0, list.size())
        .mapToObj(i -> read.apply(list.get(i), name + "[" + i + "]"))
        .toList();
  }

  private static String text(JsonNode node, String name) {
    if (!node.isTextual()) {
      throw new Refusal(name + " must be a single value");
    }
    return node.asText();
  }

  private static Exact weight(JsonNode node, String name) {
    String text = text(node, name);
    return Refusal.about(name, () -> Energies.weight(text));
  }
}
