package cavity.certificate;

import cavity.input.ModelFile;
import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads certificates. It trusts nothing in them, and refuses what does not fit the format. */
public final class CertificateReader {
  public static final int MAX_BYTES = 128 << 20;

  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,400}");
  private static final Pattern END =
      Pattern.compile("-?[0-9]{1,100}(\\.[0-9]{1,400})?(e-?[0-9]{1,3})?");

  private CertificateReader() {}

  /** The certificates of a file on this machine. */
  public static List<Certificate> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge();
      }
      return read(in.readNBytes(MAX_BYTES + 1));
    } catch (IOException e) {
      throw new Refusal("it cannot be read: " + e);
    }
  }

  public static List<Certificate> read(byte[] bytes) {
    JsonNode root = parse(bytes);
    if (!root.path("format").asText().equals(CertificateWriter.FORMAT)) {
      throw new Refusal("it is not a file of certificates");
    }
    if (whole(root, "version") != CertificateWriter.VERSION) {
      throw new Refusal(
          "it has version " + root.get("version") + ", which needs a later release of cavity");
    }
    return each(root, "certificates", CertificateReader::certificate);
  }

  private static Refusal tooLarge() {
    return new Refusal("it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
  }

  private static JsonNode parse(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw tooLarge();
    }
    try {
      return JsonMapper.builder()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(bytes);
    } catch (IOException e) {
      throw new Refusal("it is cut short, or is not valid JSON");
    }
  }

  private static Certificate certificate(JsonNode entry) {
    Quantity quantity = pick(text(entry, "quantity"), Quantity.values());
    Rational step = entry.has("step") ? step(text(entry, "step")) : Rational.ZERO;
    return new Certificate(
        whole(entry, "point"),
        Refusal.about("model", () -> model(entry.path("model"))),
        quantity,
        each(entry, "claims", claim -> claim(quantity, claim)),
        text(entry, "method"),
        whole(entry, "depth"),
        step,
        each(entry, "witnesses", CertificateReader::witness));
  }

  private static Rational step(String text) {
    if (!text.matches("[1-9][0-9]{0,99}/[1-9][0-9]{0,99}")) {
      throw new Refusal("step must be a positive fraction");
    }
    String[] parts = text.split("/", -1);
    return new Rational(new BigInteger(parts[0]), new BigInteger(parts[1]));
  }

  private static Model model(JsonNode entry) {
    Lattice lattice = Lattice.hypercubic(whole(entry, "dim"));
    JsonNode texts = entry.path("parameters");
    Map<Parameter, Exact> parameters = new TreeMap<>();
    texts
        .fieldNames()
        .forEachRemaining(
            name ->
                parameters.put(
                    pick(name, Parameter.values()),
                    NumberReader.printed().read(text(texts, name))));
    String name = text(entry, "name");
    boolean custom = name.equals(Model.CUSTOM);
    Model model =
        custom
            ? Models.custom(
                lattice, ModelFile.described(entry.path("energies"), lattice), parameters, null)
            : pick(name, Family.values()).at(lattice, parameters);
    // Whatever a reader of the file sees must be what is checked.
    boolean plain =
        (custom
                ? Set.of(Parameter.BETA, Parameter.TEMPERATURE).containsAll(parameters.keySet())
                : !entry.has("energies")
                    && parameters.toString().equals(model.parameters().toString()))
            && !parameters.keySet().containsAll(Set.of(Parameter.BETA, Parameter.TEMPERATURE))
            && (!parameters.containsKey(Parameter.STATES)
                || Rational.of(model.typed().spins().size())
                    .equals(parameters.get(Parameter.STATES)));
    if (!plain) {
      throw new Refusal("its parameters do not fit " + name);
    }
    return model;
  }

  private static Findings.Bound claim(Quantity quantity, JsonNode claim) {
    String lower = text(claim, "lower");
    String upper = text(claim, "upper");
    if (!(lower.equals("-Infinity") || END.matcher(lower).matches())
        || !(upper.equals("Infinity") || END.matcher(upper).matches())) {
      throw new Refusal("lower and upper must be decimals");
    }
    Enclosure above = Digits.read(lower, "Infinity");
    Enclosure below = Digits.read("-Infinity", upper);
    if (Stream.of(lower, upper)
        .filter(end -> !end.endsWith("y"))
        .anyMatch(end -> new BigDecimal(end).stripTrailingZeros().precision() > Enclosure.DIGITS)) {
      throw new Refusal("lower and upper may have at most " + Enclosure.DIGITS + " digits");
    }
    if (!above.meets(below)) {
      throw new Refusal("lower is above upper");
    }
    return Findings.Bound.of(
        quantity, claim.has("spin") ? text(claim, "spin") : null, above.intersect(below));
  }

  private static Witness witness(JsonNode entry) {
    Map<String, List<BigInteger>> lists = new TreeMap<>();
    entry.fieldNames().forEachRemaining(name -> lists.put(name, integers(name, entry.path(name))));
    return new Witness(lists);
  }

  private static List<BigInteger> integers(String name, JsonNode list) {
    if (!list.isArray()) {
      throw new Refusal(Refusal.quote(name) + " must be a list");
    }
    return IntStream.range(0, list.size()).mapToObj(i -> integer(name, list.get(i))).toList();
  }

  private static BigInteger integer(String list, JsonNode node) {
    if (!WHOLE.matcher(node.asText()).matches()) {
      throw new Refusal(Refusal.quote(list) + " must hold whole numbers of at most 400 digits");
    }
    return new BigInteger(node.asText());
  }

  private static <T> List<T> each(JsonNode parent, String key, Function<JsonNode, T> read) {
    JsonNode list = parent.path(key);
    if (!list.isArray() || list.isEmpty()) {
      throw new Refusal(key + " is missing or empty");
    }
    return IntStream.range(0, list.size())
        .mapToObj(i -> Refusal.about(key + "[" + i + "]", () -> read.apply(list.get(i))))
        .toList();
  }

  private static <T> T pick(String name, T[] known) {
    return Arrays.stream(known)
        .filter(each -> each.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(Refusal.quote(name) + " is not one of " + Arrays.toString(known)));
  }

  private static String text(JsonNode parent, String key) {
    if (!parent.path(key).isTextual()) {
      throw new Refusal(key + " is missing, or is not text");
    }
    return parent.path(key).asText();
  }

  private static int whole(JsonNode parent, String key) {
    if (!parent.path(key).isInt()) {
      throw new Refusal(key + " is missing, or is not a whole number");
    }
    return parent.path(key).asInt();
  }
}
