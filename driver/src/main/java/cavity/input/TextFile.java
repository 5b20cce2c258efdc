package cavity.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import cavity.limit.Limits;
import cavity.limit.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;

/** Reads a small text file as editors really save it. */
final class TextFile {
  private TextFile() {}

  /**
   * The text, from UTF-8, UTF-16 or UTF-32, without a byte-order mark and with plain spaces and
   * line ends.
   */
  static String read(String name) {
    byte[] bytes = CarriedFiles.bytes(name, () -> bytes(name));
    Charset charset = charset(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true);
    String plain =
        text.flip().toString().replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
    if (result.isError()) {
      throw new Refusal(
          "line "
              + plain.split("\n", -1).length
              + " is not valid "
              + charset
              + "; save the file as UTF-8");
    }
    return Normalizer.normalize(plain.replaceAll("[\\h&&[^\\t]]", " "), Normalizer.Form.NFC);
  }

  private static byte[] bytes(String name) {
    try (InputStream in = Files.newInputStream(Path.of(name))) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new Refusal("the file is larger than the limit of 1 MB");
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
  private static Charset charset(byte[] bytes) {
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
