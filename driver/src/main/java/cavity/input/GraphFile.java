package cavity.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.input.graph.GraphDraft;
import cavity.input.graph.GraphFormat;
import cavity.lattice.FiniteGraph;
import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * The graph of a file in any {@link GraphFormat}, gzipped or not.
 *
 * @param notes what the user should know of how it was read: one line, or none
 */
public record GraphFile(FiniteGraph graph, List<String> notes) {
  private static final int BUFFER = 1 << 16;

  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!(?i:utf|ucs))([A-Za-z][-\\w.]*)");

  /** Reads a file. A refusal does not name it. */
  public static GraphFile read(Path file) {
    return read(file, Limits.GRAPH_BYTES);
  }

  /** The same, with so many bytes at most, packed or not. */
  static GraphFile read(Path file, int limit) {
    byte[] bytes = TextFile.bytes(file.toString(), limit);
    if (bytes.length == 0) {
      throw new Refusal("it is empty; a graph with no sites needs a line, such as a comment");
    }
    try {
      if (isGzip(bytes)) {
        checkUnpacked(bytes, limit);
      }
      try (InputStream start = unpacked(bytes);
          InputStream whole = unpacked(bytes)) {
        Charset charset = charset(start.readNBytes(200));
        GraphDraft draft = GraphFormat.read(new InputStreamReader(whole, charset));
        FiniteGraph graph = draft.graph();
        return new GraphFile(graph, draft.note(graph).stream().toList());
      }
    } catch (IOException | UncheckedIOException e) {
      throw new Refusal("it is a damaged gzip file, or one that was cut short");
    }
  }

  private static boolean isGzip(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static InputStream unpacked(byte[] bytes) throws IOException {
    InputStream packed = new ByteArrayInputStream(bytes);
    return isGzip(bytes) ? new GZIPInputStream(packed, BUFFER) : packed;
  }

  /** Unpacking is far quicker than reading, so the size and the checksum are tested first. */
  private static void checkUnpacked(byte[] bytes, int limit) throws IOException {
    try (InputStream in = unpacked(bytes)) {
      byte[] buffer = new byte[BUFFER];
      long size = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        size += count;
        if (size > limit) {
          throw new Refusal("it unpacks to more than the limit of " + (limit >> 20) + " MB");
        }
      }
    }
  }

  /** XML may declare a code page. Which Unicode encoding it has is told from the bytes. */
  private static Charset charset(byte[] start) {
    Matcher declared = XML_ENCODING.matcher(new String(start, ISO_8859_1));
    Charset shown = TextFile.charset(start);
    return shown.equals(UTF_8) && declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : shown;
  }
}
