package cavity.input.graph;

import cavity.limit.Refusal;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A long text as it streams by, with plain spaces and line ends, and the number of its line. */
final class GraphText extends Reader {
  /** What a decoder puts for bytes that it cannot read. */
  static final char INVALID = '\uFFFD';

  /** The most characters of a line or a word that is held at once. */
  static final int LONGEST = 1 << 25;

  private final Reader source;
  private final char[] buffer = new char[1 << 16];
  private final StringBuilder line = new StringBuilder();
  private int at;
  private int end;
  private int number = 1;
  private boolean afterReturn;
  private boolean afterLine;

  GraphText(Reader source) {
    this.source = source;
    fill();
  }

  /** The start of the text. It must be asked for before anything is read. */
  String head() {
    String head = new String(buffer, 0, end).replace('\r', '\n');
    return head.replaceAll("[\uFEFF\u200B\u001A]", "").replaceAll("[\\h&&[^\\t]]", " ");
  }

  private void fill() {
    at = 0;
    end = 0;
    try {
      for (int count = 0; count >= 0 && end < buffer.length; end += Math.max(0, count)) {
        count = source.read(buffer, end, buffer.length - end);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next character, or −1. A byte-order mark and its like are passed over. */
  @Override
  public int read() {
    while (true) {
      if (at == end) {
        fill();
      }
      if (end == 0) {
        return -1;
      }
      char next = buffer[at++];
      boolean isSecondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (!isSecondHalf && next != '\uFEFF' && next != '\u200B' && next != '\u001A') {
        number += afterLine ? 1 : 0;
        afterLine = afterReturn || next == '\n';
        return plain(next);
      }
    }
  }

  private char plain(char next) {
    if (next == 0) {
      throw refusal("is not text; the file is damaged, or packed in another way than by gzip");
    }
    return afterLine ? '\n' : next > '~' && Character.isSpaceChar(next) ? ' ' : next;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, into.length);
    for (int count = 0; count < length; count++) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      into[offset + count] = (char) next;
    }
    return length;
  }

  /** Reads up to the first character that shows. */
  void skipSpace() {
    while (at < end && (buffer[at] <= ' ' || buffer[at] == '\uFEFF')) {
      number += buffer[at++] == '\n' ? 1 : 0;
    }
  }

  /** The next line that is not blank, as it stands; or null at the end. */
  @Nullable String line() {
    boolean isBlank = true;
    line.setLength(0);
    for (int next = read(); next >= 0 && (next != '\n' || isBlank); next = read()) {
      if (next == '\n') {
        line.setLength(0);
      } else {
        append(line, next);
        isBlank &= next <= ' ';
      }
    }
    return isBlank ? null : line.toString();
  }

  /** The words of the next line that does not start with one of these; or null at the end. */
  String @Nullable [] words(String comments) {
    for (String next = line(); next != null; next = line()) {
      String bare = next.strip();
      if (!bare.isEmpty() && comments.indexOf(bare.charAt(0)) < 0) {
        return Delimiter.SPACE.split(bare).toArray(String[]::new);
      }
    }
    return null;
  }

  /** Adds a character to a line or a word, unless that is past the limit. */
  void append(StringBuilder held, int next) {
    if (held.length() == LONGEST) {
      throw refusal("has more than " + LONGEST + " characters");
    }
    held.append((char) next);
  }

  /** A word of the present line as a whole number in this range. */
  int whole(String word, int least, int most) {
    long value = Numerals.isWhole(word) ? Long.parseLong(word) : -1;
    if (value < least || value > most) {
      throw refusal("has " + Refusal.quote(word) + " for a number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** The line of the last character that was read. */
  int number() {
    return number;
  }

  /** Continues a sentence on that line. */
  Refusal refusal(String fault) {
    return new Refusal("line " + number + " " + fault);
  }

  /** The source stays its owner's to close. */
  @Override
  public void close() {
    at = end;
  }
}
