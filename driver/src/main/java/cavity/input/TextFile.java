package cavity.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.MatchResult;

/** Reads a small text file as editors really save it. */
final class TextFile {
  /** Stands for bytes that are not UTF-8. It is half a surrogate pair, which no valid text has. */
  private static final String INVALID = "\uDC80";

  private TextFile() {}

  /**
   * The text, from UTF-8, UTF-16 or UTF-32, without a byte-order mark and with plain spaces and
   * line ends. A comment may be in another encoding, so the reader must {@link #checkEncoding} of
   * all else.
   */
  static String read(String name) {
    byte[] bytes = bytes(name, Limits.FILE_BYTES);
    Charset charset = charset(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    if (charset.equals(UTF_8)) {
      decoder.onMalformedInput(CodingErrorAction.REPLACE).replaceWith(INVALID);
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = decoder.decode(ByteBuffer.wrap(bytes), text, true);
    String plain =
        text.flip().toString().replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw invalid(plain, charset);
    }
    return Normalizer.normalize(plain.replaceAll("[\\h&&[^\\t]]", " "), Normalizer.Form.NFC);
  }

  /** Refuses a word of the text that had invalid bytes, since their code page is anyone's guess. */
  static void checkEncoding(String text, MatchResult word) {
    if (word.group().codePoints().anyMatch(point -> point == INVALID.charAt(0))) {
      throw invalid(text.substring(0, word.end()), UTF_8);
    }
  }

  private static Refusal invalid(String before, Charset charset) {
    return new Refusal(
        "line "
            + before.split("\n", -1).length
            + " is not valid "
            + charset
            + "; save the file as UTF-8");
  }

  /** The bytes of a file that came with the job, or is on this machine. */
  static byte[] bytes(String name, int limit) {
    return CarriedFiles.bytes(name, () -> onDisk(name, limit));
  }

  /** A pipe has no size, and shows that it is too large only as it is read. */
  private static byte[] onDisk(String name, int limit) {
    try (InputStream in = Files.newInputStream(Path.of(name))) {
      byte[] bytes = Files.size(Path.of(name)) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new Refusal("the file is larger than the limit of " + (limit >> 20) + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new Refusal("there is no such file");
    } catch (AccessDeniedException e) {
      throw new Refusal("there is no permission to read it");
    } catch (IOException | InvalidPathException e) {
      throw new Refusal("it cannot be read: " + e.getMessage());
    }
  }

  /** Goes by the byte-order mark, or else by the zero bytes around a first ASCII character. */
  static Charset charset(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.matches("0000....")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.matches("(fffe|..00).*")) {
      return Charset.forName("UTF-16LE");
    }
    return start.matches("(feff|00..).*") ? Charset.forName("UTF-16BE") : UTF_8;
  }
}
