package cavity.lattice;

import cavity.interval.Rational;
import cavity.lattice.Lattice.Bond;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks a user's lattice, given under the keys of a lattice file as texts or numbers in lists. */
public final class LatticeKeys {
  private static final List<String> KEYS = List.of("dim", "sites", "bonds", "name", "comment");
  private static final int NAME_LENGTH = 60;

  private final Map<String, Object> keys = new HashMap<>();
  private final int dim;
  private final List<String> sites = new ArrayList<>();

  /** By bond, its fourth entry. It is empty if the bonds have none. */
  private final List<String> labels = new ArrayList<>();

  private LatticeKeys(Map<String, ?> typed) {
    typed.forEach(
        (key, value) -> {
          String plain = key.strip().toLowerCase(Locale.ROOT);
          if (!KEYS.contains(plain)) {
            throw new Refusal(
                "the key " + Refusal.quote(key) + " is not one of " + String.join(", ", KEYS));
          }
          if (keys.put(plain, value) != null) {
            throw new Refusal("the key " + plain + " is given twice");
          }
        });
    dim = whole("dim", required("dim"), 1, Limits.DIM);
    List<?> names = required("sites") instanceof List<?> list ? list : numbered();
    Limits.check("the number of sites", names.size(), 1, Limits.CELL_SITES);
    for (Object name : names) {
      String entry = "sites[" + sites.size() + "]";
      String text = text(entry, name);
      if (sites.contains(text)) {
        throw new Refusal(entry + ", " + Refusal.quote(text) + ", is repeated");
      }
      sites.add(text);
    }
  }

  /** Sites that are only counted are numbered from 0, or from 1 if a bond has the count itself. */
  private List<Integer> numbered() {
    int count = whole("sites, if it is no list of names,", required("sites"), 1, Limits.CELL_SITES);
    boolean fromOne =
        list("bonds", required("bonds"), "a list").stream()
            .flatMap(
                bond -> bond instanceof List<?> parts ? parts.stream().limit(2) : Stream.empty())
            .anyMatch(end -> String.valueOf(end).equals(Integer.toString(count)));
    return IntStream.range(0, count).map(site -> fromOne ? site + 1 : site).boxed().toList();
  }

  /** The lattice, which is called {@code name} unless the keys give it a name. */
  public static Lattice read(String name, Map<String, ?> typed, Consumer<String> warn) {
    LatticeKeys file = new LatticeKeys(typed);
    List<Bond> bonds = file.bonds(warn);
    Lattice lattice =
        new Lattice(file.name(name), file.dim, List.copyOf(file.sites), bonds)
            .labelled(file.labelNumbers());
    IntStream.range(0, file.sites.size())
        .filter(site -> lattice.degree(site) == 0)
        .findFirst()
        .ifPresent(site -> warn.accept(file.site(site) + " has no bond, and counts as a site"));
    return lattice;
  }

  /** One short line, which cannot be mistaken for Z^d. */
  private String name(String otherwise) {
    String given = keys.containsKey("name") ? text("name", keys.get("name")) : otherwise;
    String line = given.replaceAll("[\\p{Cc}\\p{Cf}\\v]+", " ").strip();
    int points = Math.min(NAME_LENGTH, line.codePointCount(0, line.length()));
    String name = line.substring(0, line.offsetByCodePoints(0, points));
    return name.isEmpty() || name.startsWith("Z^") ? (name + " (custom)").strip() : name;
  }

  private List<Bond> bonds(Consumer<String> warn) {
    List<?> entries = list("bonds", required("bonds"), "a list");
    if (entries.isEmpty()) {
      throw new Refusal("bonds is empty, and a lattice needs at least one");
    }
    List<Bond> bonds = new ArrayList<>();
    Map<Bond, Integer> listed = new HashMap<>();
    List<String> reversals = new ArrayList<>();
    int[] degrees = new int[sites.size()];
    for (int i = 0; i < entries.size(); i++) {
      String entry = "bonds[" + i + "]";
      Bond bond = bond(entry, entries.get(i));
      Bond back = new Bond(bond.to(), bond.from(), bond.offset().stream().map(x -> -x).toList());
      if (bond.equals(back)) {
        throw new Refusal(entry + " is a loop: it joins " + site(bond.from()) + " to itself");
      }
      Integer earlier = listed.putIfAbsent(bond, i);
      if (earlier != null) {
        throw new Refusal(entry + " repeats bonds[" + earlier + "]");
      }
      Optional<String> label = label(entry, entries.get(i));
      if (label.isPresent() != label("bonds[0]", entries.get(0)).isPresent()) {
        throw new Refusal(entry + " is unlike bonds[0]: give a kind for every bond, or for none");
      }
      if (listed.containsKey(back)) {
        if (!label.equals(label(entry, entries.get(listed.get(back))))) {
          throw new Refusal(
              entry
                  + " is bonds["
                  + listed.get(back)
                  + "] in the other direction, but of another kind");
        }
        reversals.add(entry + " is bonds[" + listed.get(back) + "] in the other direction");
        continue;
      }
      bonds.add(bond);
      label.ifPresent(labels::add);
      for (int end : List.of(bond.from(), bond.to())) {
        if (++degrees[end] > Limits.DEGREE) {
          throw new Refusal(
              entry + " gives " + site(end) + " more than " + Limits.DEGREE + " neighbours");
        }
      }
    }
    if (!reversals.isEmpty()) {
      String others =
          reversals.size() == 1 ? "" : ", as do " + (reversals.size() - 1) + " more such";
      warn.accept(reversals.get(0) + ", so the pair counts once" + others);
    }
    return List.copyOf(bonds);
  }

  private static Optional<String> label(String entry, Object bond) {
    return bond instanceof List<?> parts && parts.size() > 3
        ? Optional.of(text("the kind of " + entry, parts.get(3)))
        : Optional.empty();
  }

  /** Kinds that are numbers count in their order, and words in that of the file. */
  private List<Integer> labelNumbers() {
    List<String> kinds = new ArrayList<>(labels.stream().distinct().toList());
    if (kinds.stream().allMatch(kind -> kind.matches("-?[0-9]{1,9}"))) {
      kinds.sort(Comparator.comparingInt(Integer::parseInt));
    }
    return labels.stream().map(kinds::indexOf).toList();
  }

  private Bond bond(String entry, Object value) {
    String form = "two sites and an offset, such as [\"A\", \"B\", [0, 1]], and perhaps a kind";
    List<?> parts = list(entry, value, form);
    if (parts.size() < 3 || parts.size() > 4 || !(parts.get(2) instanceof List<?> offset)) {
      throw new Refusal(entry + " must be " + form);
    }
    if (offset.size() != dim) {
      throw new Refusal(
          entry + " has an offset of length " + offset.size() + ", but dim is " + dim);
    }
    return new Bond(
        end(entry, parts.get(0)),
        end(entry, parts.get(1)),
        offset.stream()
            .map(
                x ->
                    whole("each entry of the offset of " + entry, x, -Limits.OFFSET, Limits.OFFSET))
            .toList());
  }

  private int end(String entry, Object value) {
    String name = text("each site of " + entry, value);
    if (!sites.contains(name)) {
      throw new Refusal(
          entry + " names the site " + Refusal.quote(name) + ", which is not in sites");
    }
    return sites.indexOf(name);
  }

  private String site(int site) {
    return "the site " + Refusal.quote(sites.get(site));
  }

  private Object required(String key) {
    Object value = keys.get(key);
    if (value == null) {
      throw new Refusal("the key " + key + " is missing");
    }
    return value;
  }

  private static List<?> list(String entry, Object value, String form) {
    if (!(value instanceof List<?> list)) {
      throw new Refusal(entry + " must be " + form);
    }
    return list;
  }

  private static String text(String entry, Object value) {
    if (!(value instanceof String || value instanceof Number) || value.toString().isBlank()) {
      throw new Refusal(entry + " must be a word or a number");
    }
    return value.toString().strip();
  }

  private static int whole(String entry, Object value, int least, int most) {
    String text = text(entry, value);
    // A file has thousands of numbers, and nearly all are plain.
    Rational number =
        text.matches("-?[0-9]{1,9}")
            ? Rational.of(Integer.parseInt(text))
            : Refusal.about(entry, () -> Rational.parse(text));
    if (!number.denominator().equals(BigInteger.ONE)
        || number.compareTo(Rational.of(least)) < 0
        || number.compareTo(Rational.of(most)) > 0) {
      throw new Refusal(
          entry
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + Refusal.quote(text));
    }
    return number.numerator().intValue();
  }
}
