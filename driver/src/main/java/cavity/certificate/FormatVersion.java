package cavity.certificate;

import cavity.transfer.network.Cost;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The version of the format that a certificate needs. A file names the least that serves, so that
 * older readers keep taking whatever they can check. What version 1 has is listed here, and never
 * changes: all else is version 2.
 */
final class FormatVersion {
  static final int FIRST = 1;
  static final int LATEST = 2;

  private static final Set<String> KEYS =
      Set.of("model", "quantity", "claims", "method", "depth", "point", "step", "witnesses");
  private static final Set<String> QUANTITIES = Set.of("pressure", "density", "energy", "entropy");
  private static final Set<String> MODEL_KEYS = Set.of("name", "dim", "parameters", "energies");
  private static final Set<String> MODELS =
      Set.of(
          "hard-core",
          "kings",
          "widom-rowlinson",
          "ising",
          "potts",
          "colouring",
          "monomer-dimer",
          "ice",
          "custom");
  private static final Set<String> PARAMETERS =
      Set.of(
          "lambda", "monomer_activity", "coupling", "field", "states", "mu", "beta", "temperature");
  private static final Set<String> ENERGIES =
      Set.of("spins", "h", "H", "diagonal_H", "on", "vertex_weights");
  private static final Set<String> WORDS = Set.of("pi", "sqrt", "exp", "log", "inf");
  private static final Set<String> CORNER_LISTS =
      Set.of("A", "B", "C", "X", "c", "turned", "small", "ring", "length", "steps", "ladder");

  /** A word in a number. The one letter of an exponent is none. */
  private static final Pattern WORD = Pattern.compile("[a-z]{2,}");

  private FormatVersion() {}

  /** That of a certificate as it is written. */
  static int of(JsonNode entry) {
    boolean isFirst =
        hasOnly(entry, KEYS)
            && QUANTITIES.contains(entry.path("quantity").asText())
            && isFirstModel(entry.path("model"))
            && isFirstMethod(entry.path("method").asText(), entry.path("witnesses"))
            && parts(entry.path("witnesses"))
                .allMatch(witness -> hasFirstSizes(entry.path("model"), witness));
    return isFirst ? FIRST : LATEST;
  }

  private static boolean isFirstModel(JsonNode model) {
    JsonNode energies = model.path("energies");
    return hasOnly(model, MODEL_KEYS)
        && MODELS.contains(model.path("name").asText())
        && hasOnly(model.path("parameters"), PARAMETERS)
        && hasOnly(energies, ENERGIES)
        && hasFirstWords(model.path("parameters"))
        && Stream.of("h", "H", "diagonal_H", "vertex_weights")
            .allMatch(key -> hasFirstWords(energies.path(key)));
  }

  private static boolean isFirstMethod(String method, JsonNode witnesses) {
    return method.equals("layers")
        || (method.equals("corner")
            && parts(witnesses).allMatch(witness -> hasOnly(witness, CORNER_LISTS)));
  }

  /**
   * Rings of faces that skip words may pass the limits of version 1, which counted all words. Only
   * kings and custom models have faces.
   */
  private static boolean hasFirstSizes(JsonNode model, JsonNode witness) {
    int spins =
        model.path("name").asText().equals("kings") ? 2 : model.at("/energies/spins").size();
    if (spins == 0 || !witness.has("ring") || !witness.has("C")) {
      return true;
    }
    int squares = Math.max(1, witness.path("C").size());
    int along = witness.path("A").size() / squares;
    int across = witness.has("B") ? witness.path("B").size() / squares : along;
    Cost rows = new Cost(across, along, Math.min(spins, along), along);
    Cost columns = new Cost(along, across, Math.min(spins, across), across);
    int ring = witness.at("/ring/0").asInt();
    int chi = (int) Math.sqrt(squares);
    return DoubleStream.of(
            witness.has("steps") ? 2 * witness.at("/steps/0").asInt() * rows.row(ring) : 0,
            witness.has("length") ? columns.torus(witness.at("/length/0").asInt(), ring) : 0,
            witness.has("small")
                ? rows.smallRing(chi, witness.at("/small/0").asInt(), witness.has("ladder") ? 2 : 0)
                : 0)
        .allMatch(work -> work <= Cost.WORK);
  }

  private static boolean hasFirstWords(JsonNode numbers) {
    return numbers.isTextual()
        ? WORD.matcher(numbers.asText()).results().allMatch(word -> WORDS.contains(word.group()))
        : parts(numbers).allMatch(FormatVersion::hasFirstWords);
  }

  private static Stream<JsonNode> parts(JsonNode node) {
    return StreamSupport.stream(node.spliterator(), false);
  }

  private static boolean hasOnly(JsonNode object, Set<String> keys) {
    return keys.stream().filter(object::has).count() == object.size();
  }
}
