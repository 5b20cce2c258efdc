package cavity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.apriori.APriori;
import cavity.model.Parameter;
import cavity.table.Line;
import cavity.table.SpinPotentials;
import cavity.table.Table;
import cavity.table.TableName;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.util.Arrays;
import java.util.List;

/** All that decides what a job's results mean: the key {@code job} of {@code job.json}. */
public record Identity(JsonNode keys) {
  /** The name of the {@link #id}, as a key of {@code job.json} and as a column of each table. */
  static final String ID = "job_id";

  private static final int ID_DIGITS = 16;

  /** The keys of which a table shows nothing, or only a name. */
  private static final List<String> UNSEEN = List.of("hamiltonian", "bonds", "shape");

  private static final ObjectMapper SORTED =
      new ObjectMapper().enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);

  /** The name by which stored files know the job. It must never change. */
  public String id() {
    JsonNode sorted = SORTED.valueToTree(SORTED.convertValue(keys, Object.class));
    return Sha256.hex(sorted.toString().getBytes(UTF_8)).substring(0, ID_DIGITS);
  }

  /** The value of a key; empty if there is none. */
  public String text(String key) {
    return keys.path(key).asText();
  }

  /** The lattice's name. */
  public String lattice() {
    return keys.has("lattice") ? text("lattice") : "Z^" + text("dim");
  }

  public boolean hasPoint(int point) {
    return point == 0 || keys.path("parameters").has(point);
  }

  /** A parameter's exact text at a point of the sweep; empty if it has none. */
  public String parameter(int point, Parameter parameter) {
    return keys.path("parameters").path(point).path(parameter.toString()).asText();
  }

  /** The {@link SpinPotentials#cell} of a point of the sweep. */
  public String potentials(int point) {
    return keys.path("parameters").path(point).path(SpinPotentials.KEY).asText();
  }

  /** Whether the job could have run this round. */
  public boolean allows(String method, int depth) {
    return (List.of("auto", method).contains(text("method")) || method.equals(APriori.NAME))
        && depth <= keys.path("depth").asInt(depth);
  }

  /** Whether the job could have written a table, to judge by its columns. */
  boolean fits(TableName name, Table table) {
    return table.lines().stream().allMatch(line -> fits(name, line));
  }

  private boolean fits(TableName name, Line line) {
    boolean isSameModel =
        line.text("model").equals(text("model"))
            && line.text("dim").equals(text("dim"))
            && line.lattice().equals(lattice());
    return isSameModel
        && switch (name) {
          case MOMENTS -> true;
          case COEFFICIENTS, SITES -> text("table").equals(name.toString()) && fitsSweep(line);
          case SURFACE_TERMS -> text("quantity").equals("surface") && fitsSweep(line);
          case BOUNDS, ROUNDS ->
              line.text("quantity").startsWith(text("quantity"))
                  && line.text("resolution_exact").equals(text("resolution"))
                  && fitsSweep(line)
                  && line.has("depth")
                  && allows(line.text("method"), line.integer("depth"));
        };
  }

  private boolean fitsSweep(Line line) {
    return line.get("point") instanceof Integer point
        && hasPoint(point)
        && line.text(SpinPotentials.KEY).equals(potentials(point))
        && Arrays.stream(Parameter.values())
            .allMatch(each -> line.parameter(each).equals(parameter(point, each)));
  }

  /** Whether it has a model or a lattice of which a table shows only the name. */
  boolean isMoreThanItsColumns() {
    return keys.has("hamiltonian") || keys.has("bonds");
  }

  /** Whether a row that fits both jobs is true of both. */
  boolean readsRowsAs(Identity other) {
    return UNSEEN.stream().allMatch(key -> keys.path(key).equals(other.keys.path(key)));
  }
}
