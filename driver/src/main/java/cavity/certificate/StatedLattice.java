package cavity.certificate;

import cavity.input.LatticeFile;
import cavity.lattice.Lattice;
import cavity.lattice.Lattice.Bond;
import cavity.limit.Refusal;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A lattice other than Z^d, as a certificate states it: whole, since a name proves nothing. */
final class StatedLattice {
  static final String KEY = "lattice";

  private StatedLattice() {}

  static Map<String, Object> written(Lattice lattice) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", lattice.name());
    entry.put("sites", lattice.sites());
    entry.put("bonds", lattice.bonds().stream().map(bond -> written(lattice, bond)).toList());
    return entry;
  }

  private static List<Object> written(Lattice lattice, Bond bond) {
    List<String> offset = bond.offset().stream().map(String::valueOf).toList();
    return List.of(lattice.sites().get(bond.from()), lattice.sites().get(bond.to()), offset);
  }

  /** That of a certificate's model. A lattice file has other spellings, and this has none. */
  static Lattice read(JsonNode model, int dim) {
    if (!model.has(KEY)) {
      return Lattice.hypercubic(dim);
    }
    return Refusal.about(
        KEY,
        () -> {
          Lattice lattice = LatticeFile.described(model.get(KEY), dim);
          if (!new ObjectMapper().valueToTree(written(lattice)).equals(model.get(KEY))) {
            throw new Refusal("it must have name, sites and bonds, as text, and each bond once");
          }
          return lattice;
        });
  }
}
