package cavity.table;

import cavity.interval.Exact;
import cavity.interval.NumberReader;
import cavity.limit.Refusal;
import cavity.model.Model;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The chemical potentials of single spins in a table. A stored table has fixed columns, so one of
 * them holds all, as a JSON object. For printing and plots, each spin gets columns of its own.
 */
public final class SpinPotentials {
  /** The name of that column, and of the key in a job's identity and in a certificate. */
  public static final String KEY = "spin_mu";

  private static final String EXACT = "_exact";

  private SpinPotentials() {}

  /** Jackson takes a moment to load, which a job without potentials is spared. */
  private static final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper();
  }

  /** Each one's exact text, by its spin. */
  public static Map<String, String> texts(Model model) {
    Map<String, String> texts = new TreeMap<>();
    model.potentials().forEach((spin, mu) -> texts.put(spin, mu.toString()));
    return texts;
  }

  /** The model's cell; empty if it has none. */
  public static String cell(Model model) {
    return model.potentials().isEmpty() ? "" : Json.MAPPER.valueToTree(texts(model)).toString();
  }

  /** The potentials in a cell, by spin. */
  public static Map<String, Exact> read(String cell) {
    Map<String, Exact> potentials = new TreeMap<>();
    if (!cell.isEmpty()) {
      try {
        Json.MAPPER
            .readValue(cell, new TypeReference<Map<String, String>>() {})
            .forEach((spin, mu) -> potentials.put(spin, NumberReader.printed().read(mu)));
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(e);
      }
    }
    return potentials;
  }

  /** The spins that have a potential in some rows. */
  public static List<String> spins(Stream<Line> lines) {
    return lines.flatMap(line -> read(line.text(KEY)).keySet().stream()).distinct().toList();
  }

  /** A spin's own column, such as mu_A. A name that could pass for more is in brackets. */
  public static String column(String spin) {
    return spin.matches("(?!exact$)[\\p{L}\\p{N}]+") ? "mu_" + spin : "mu(" + spin + ")";
  }

  /** Refuses a chosen column that is named for a spin, but for none of these. */
  public static void checkChosen(List<Column> chosen, Collection<String> spins) {
    List<String> names = names(spins).toList();
    for (Column column : chosen) {
      boolean isOfASpin =
          !column.name().equals("mu" + EXACT) && columnNamed(column.name()).findAny().isPresent();
      if (isOfASpin && !names.contains(column.name())) {
        throw new Refusal(
            "--columns: there is no "
                + Refusal.quote(column.name())
                + (names.isEmpty()
                    ? ", since no spin has a --mu of its own"
                    : "; the spins' own are " + String.join(", ", names)));
      }
    }
  }

  private static Stream<String> names(Collection<String> spins) {
    return spins.stream().flatMap(spin -> Stream.of(column(spin), column(spin) + EXACT));
  }

  /** The column of this name, if it could be a spin's own. */
  public static Stream<Column> columnNamed(String name) {
    return Stream.of(name)
        .filter(each -> each.matches("(?s)mu[_(].+"))
        .map(
            each -> new Column(each, each.endsWith(EXACT) ? Column.Type.TEXT : Column.Type.DOUBLE));
  }

  /** The table with each spin's own columns at its end: the nearest double, and the exact text. */
  public static Table spread(Table table) {
    if (!table.uses(KEY)) {
      return table;
    }
    List<Column> columns = new ArrayList<>(table.columns());
    names(spins(table.lines().stream().limit(1)))
        .flatMap(SpinPotentials::columnNamed)
        .forEach(columns::add);
    return new Table(columns, table.lines().stream().map(SpinPotentials::spread).toList());
  }

  private static Line spread(Line line) {
    Line wider = line.copy();
    read(line.text(KEY))
        .forEach(
            (spin, mu) ->
                wider.set(column(spin), mu.nearest()).set(column(spin) + EXACT, mu.toString()));
    return wider;
  }
}
