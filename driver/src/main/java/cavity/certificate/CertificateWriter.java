package cavity.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.interval.Digits;
import cavity.interval.Rational;
import cavity.model.Model;
import cavity.quantity.Findings;
import cavity.quantity.Witness;
import cavity.table.SpinPotentials;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;

/** Writes certificates in the format of docs/certificates.md. Every number that matters is text. */
public final class CertificateWriter {
  static final String FORMAT = "cavity certificates";

  private CertificateWriter() {}

  public static byte[] bytes(List<Certificate> certificates) {
    ObjectMapper mapper = new ObjectMapper();
    List<JsonNode> entries =
        certificates.stream().map(each -> mapper.<JsonNode>valueToTree(entry(each))).toList();
    Map<String, Object> file = new LinkedHashMap<>();
    file.put("format", FORMAT);
    file.put(
        "version", entries.stream().mapToInt(FormatVersion::of).max().orElse(FormatVersion.FIRST));
    file.put("certificates", entries);
    try {
      String text = mapper.writerWithDefaultPrettyPrinter().writeValueAsString(file);
      return (text.replace("\r\n", "\n") + "\n").getBytes(UTF_8);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A name for the file of one certificate, which follows from its content. */
  public static String name(Certificate certificate, byte[] bytes) {
    return String.format(
        Locale.ROOT,
        "%d-%s-%d-%.8s.json",
        certificate.point(),
        certificate.method(),
        certificate.depth(),
        UUID.nameUUIDFromBytes(bytes));
  }

  private static Map<String, Object> entry(Certificate certificate) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("model", model(certificate.model()));
    entry.put("quantity", certificate.quantity().toString());
    if (!certificate.shape().isEmpty()) {
      entry.put("shape", certificate.shape().stream().map(CertificateWriter::fraction).toList());
    }
    entry.put("claims", certificate.claims().stream().map(CertificateWriter::claim).toList());
    entry.put("method", certificate.method());
    entry.put("depth", certificate.depth());
    entry.put("point", certificate.point());
    if (certificate.step().signum() != 0) {
      entry.put("step", fraction(certificate.step()));
    }
    entry.put(
        "witnesses", certificate.witnesses().stream().map(CertificateWriter::witness).toList());
    return entry;
  }

  private static String fraction(Rational number) {
    return number.numerator() + "/" + number.denominator();
  }

  /** A custom model's energies already hold the potentials of its spins. */
  private static Map<String, Object> model(Model model) {
    Map<String, String> parameters = new LinkedHashMap<>();
    model.parameters().entrySet().stream()
        .filter(each -> each.getKey().isCertified(model))
        .forEach(each -> parameters.put(each.getKey().toString(), each.getValue().toString()));
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("name", model.name());
    entry.put("dim", model.dim());
    if (!model.lattice().isHypercubic()) {
      entry.put(StatedLattice.KEY, StatedLattice.written(model.lattice()));
    }
    entry.put("parameters", parameters);
    if (model.isCustom()) {
      entry.put("energies", model.typed().describe());
    } else if (!model.potentials().isEmpty()) {
      entry.put(SpinPotentials.KEY, SpinPotentials.texts(model));
    }
    return entry;
  }

  private static Map<String, String> claim(Findings.Bound bound) {
    Map<String, String> claim = new LinkedHashMap<>();
    if (bound.spin() != null) {
      claim.put("spin", bound.spin());
    }
    claim.put("lower", Digits.exactLower(bound.value()));
    claim.put("upper", Digits.exactUpper(bound.value()));
    return claim;
  }

  private static Map<String, List<String>> witness(Witness witness) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    witness
        .lists()
        .forEach((name, list) -> lists.put(name, list.stream().map(BigInteger::toString).toList()));
    return lists;
  }
}
