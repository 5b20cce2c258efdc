package cavity.certificate;

import static cavity.model.Parameter.BETA;
import static cavity.model.Parameter.LAMBDA;
import static cavity.model.Parameter.MONOMER_ACTIVITY;
import static cavity.model.Parameter.MU;
import static cavity.model.Parameter.STATES;
import static cavity.model.Parameter.TEMPERATURE;

import cavity.input.ModelFile;
import cavity.interval.Digits;
import cavity.interval.Enclosure;
import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.interval.Rational;
import cavity.lattice.Lattice;
import cavity.limit.Refusal;
import cavity.model.Conditions;
import cavity.model.Family;
import cavity.model.Model;
import cavity.model.Models;
import cavity.model.Parameter;
import cavity.model.Weights;
import cavity.quantity.Findings;
import cavity.quantity.Quantity;
import cavity.quantity.Witness;
import cavity.table.SpinPotentials;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
      Pattern.compile("-?[0-9]{1,100}(\\.[0-9]{1,400})?([eE][-+]?[0-9]{1,3})?");

  /** Pairs of parameters that no model has together. */
  private static final List<Set<Parameter>> RIVALS =
      List.of(Set.of(BETA, TEMPERATURE), Set.of(MU, LAMBDA), Set.of(MU, MONOMER_ACTIVITY));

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
    long version = whole(root, "version");
    if (version < FormatVersion.FIRST || version > FormatVersion.LATEST) {
      throw new Refusal(
          "it has version " + root.get("version") + ", which needs a later release of cavity");
    }
    only(root, "format", "version", "certificates");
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
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(bytes);
    } catch (MismatchedInputException e) {
      throw new Refusal("it repeats a key, or goes on after its end");
    } catch (IOException e) {
      throw new Refusal("it is cut short, or is not valid JSON");
    }
  }

  private static Certificate certificate(JsonNode entry) {
    only(
        entry,
        "model",
        "quantity",
        "shape",
        "claims",
        "method",
        "depth",
        "point",
        "step",
        "witnesses");
    Quantity quantity = pick(text(entry, "quantity"), Quantity.values());
    List<Witness> witnesses = each(entry, "witnesses", CertificateReader::witness);
    if (entry.has("step") != (witnesses.size() > 1)) {
      throw new Refusal("it must have a step if it has several witnesses, and only then");
    }
    Rational step = entry.has("step") ? fraction("step", text(entry, "step")) : Rational.ZERO;
    Model model = Refusal.about("model", () -> model(entry.path("model")));
    return new Certificate(
        whole(entry, "point"),
        model,
        quantity,
        shape(entry, quantity == Quantity.SURFACE ? model.dim() : 0),
        each(entry, "claims", claim -> claim(quantity, claim)),
        text(entry, "method"),
        whole(entry, "depth"),
        step,
        witnesses);
  }

  private static List<Rational> shape(JsonNode entry, int sides) {
    List<Rational> shape =
        entry.has("shape")
            ? each(entry, "shape", side -> fraction("it", side.asText()))
            : List.of();
    if (shape.size() != sides) {
      throw new Refusal(
          "it must have a shape, with a side for each axis, if it is on the surface pressure, and only then");
    }
    return shape;
  }

  private static Rational fraction(String name, String text) {
    if (!text.matches("[1-9][0-9]{0,99}/[1-9][0-9]{0,99}")) {
      throw new Refusal(name + " must be a positive fraction");
    }
    String[] parts = text.split("/", -1);
    return new Rational(new BigInteger(parts[0]), new BigInteger(parts[1]));
  }

  private static Model model(JsonNode entry) {
    String name = text(entry, "name");
    Lattice lattice = StatedLattice.read(entry, whole(entry, "dim"));
    Map<Parameter, Exact> parameters =
        Refusal.about("parameters", () -> parameters(entry.path("parameters")));
    Model model;
    if (name.equals(Model.CUSTOM)) {
      only(entry, "name", "dim", StatedLattice.KEY, "parameters", "energies");
      Weights weights = Refusal.about("energies", () -> energies(entry.path("energies"), lattice));
      model = Models.custom(lattice, weights, parameters, null);
    } else {
      only(entry, "name", "dim", StatedLattice.KEY, "parameters", SpinPotentials.KEY);
      Model plain = pick(name, Family.values()).at(lattice, parameters);
      model =
          entry.has(SpinPotentials.KEY)
              ? Refusal.about(
                  SpinPotentials.KEY, () -> withPotentials(plain, entry.path(SpinPotentials.KEY)))
              : plain;
    }
    if (!model.name().equals(name) || !defines(parameters, model)) {
      throw new Refusal("its parameters do not fit " + name);
    }
    return model;
  }

  private static Model withPotentials(Model model, JsonNode texts) {
    Map<String, Exact> potentials = new TreeMap<>();
    keys(texts)
        .forEach(spin -> potentials.put(spin, NumberReader.printed().read(text(texts, spin))));
    if (potentials.isEmpty() || !model.typed().spins().containsAll(potentials.keySet())) {
      throw new Refusal("its keys must be some of the spins " + model.typed().spins());
    }
    return Conditions.withPotentials(model, potentials);
  }

  private static Map<Parameter, Exact> parameters(JsonNode texts) {
    Map<Parameter, Exact> parameters = new TreeMap<>();
    for (String name : keys(texts)) {
      parameters.put(
          pick(name, Parameter.values()), NumberReader.printed().read(text(texts, name)));
    }
    return parameters;
  }

  /** Whatever a reader of the file sees must be what is checked: nothing ignored, or filled in. */
  private static boolean defines(Map<Parameter, Exact> parameters, Model model) {
    if (RIVALS.stream().anyMatch(parameters.keySet()::containsAll)
        || !parameters.keySet().stream().allMatch(parameter -> parameter.isCertified(model))) {
      return false;
    }
    if (model.isCustom()) {
      return Set.of(BETA, TEMPERATURE).containsAll(parameters.keySet());
    }
    Exact states = Rational.of(model.typed().spins().size());
    boolean hasNoMonomers = Rational.ZERO.equals(parameters.get(MONOMER_ACTIVITY));
    return parameters.toString().equals(model.parameters().toString())
        && parameters.getOrDefault(STATES, states).equals(states)
        && !(hasNoMonomers && parameters.containsKey(LAMBDA));
  }

  /** A model file has comments, defaults and other spellings. A certificate has none. */
  private static Weights energies(JsonNode entry, Lattice lattice) {
    only(entry, "on", "spins", "H", "h", "diagonal_H", "vertex_weights", "forbidden");
    Weights weights = ModelFile.described(entry, lattice);
    if (!Set.copyOf(keys(entry)).equals(weights.describe().keySet())
        || (entry.has("on") && !text(entry, "on").equals("edges"))) {
      throw new Refusal("it must have spins, H and h, and on may only be edges");
    }
    return weights;
  }

  private static Findings.Bound claim(Quantity quantity, JsonNode claim) {
    only(claim, "spin", "lower", "upper");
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
    keys(entry).forEach(name -> lists.put(name, integers(name, entry.path(name))));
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

  private static List<String> keys(JsonNode object) {
    if (!object.isObject()) {
      throw new Refusal("it is missing, or is not an object");
    }
    List<String> keys = new ArrayList<>();
    object.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  /** What a key that is not read says would seem to be proven too. */
  private static void only(JsonNode object, String... known) {
    for (String key : keys(object)) {
      if (!List.of(known).contains(key)) {
        throw new Refusal(
            "the key " + Refusal.quote(key) + " is not one of " + String.join(", ", known));
      }
    }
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
