package cavity.input;

import cavity.limit.Refusal;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads JSON as people write it, and as Python prints it: with comments, trailing commas, and
 * single quotes or none. Every value that is not a list or an object comes as text, so no number
 * passes through a double.
 */
final class JsonFile {
  private static final String STRING =
      "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"?|'[^'\\\\\\n]*+(?:\\\\.[^'\\\\\\n]*+)*+'?";

  /** A string; or in a group each: one in curly quotes, a comment, a bare word. */
  private static final Pattern WORD =
      Pattern.compile(
          STRING
              + "|[“„‘]([^\"“„‘”’\\n]*+)[”’“]"
              + "|((?://|#|```).*+|/\\*(?s:.*?)(?:\\*/|\\z))"
              + "|([^\\h\\v\\[\\]{},:\"\\\\]++)");

  private static final Pattern INNERMOST_LIST = Pattern.compile("\\[[^\\[\\]]*+]");

  private static final int CURLY = 1;
  private static final int COMMENT = 2;
  private static final int BARE = 3;
  private static final int MAX_LISTS = 2000;

  private JsonFile() {}

  /** The text's one value; a missing node if it has none. The key "comment" may hold any bytes. */
  static JsonNode parse(String text) {
    if (text.chars().filter(c -> c == '[' || c == '{').count() > MAX_LISTS) {
      throw new Refusal("it has more than " + MAX_LISTS + " lists");
    }
    try {
      return JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .readTree(strict(text));
    } catch (StreamConstraintsException e) {
      throw new Refusal(
          e.getOriginalMessage().contains("nesting")
              ? "its lists lie more than " + StreamReadConstraints.DEFAULT_MAX_DEPTH + " deep"
              : "a key or a value in it is far too long");
    } catch (JsonProcessingException e) {
      String where = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw new Refusal(
          "it is not valid JSON"
              + where
              + ": "
              + e.getOriginalMessage()
                  .replaceAll("(?s)Trailing token.*", "there is text outside the braces")
                  .replaceAll(
                      "(?s)Unexpected character \\('\"'.*expecting comma.*",
                      "a comma is missing, or an expression with spaces has no quotes")
                  .replaceAll("(?s) \\((start marker|for ).*", ""));
    }
  }

  /**
   * The text with Python's tuples as lists. A round bracket belongs to a tuple if it starts or ends
   * a bare word, and has no partner in that word.
   */
  static String withLists(String text) {
    return WORD.matcher(text)
        .replaceAll(
            word ->
                word.group(BARE) == null ? "$0" : Matcher.quoteReplacement(squared(word.group())));
  }

  private static String squared(String word) {
    int unclosed = word.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum();
    char[] squared = word.toCharArray();
    for (int i = 0; i < unclosed && squared[i] == '('; i++) {
      squared[i] = '[';
    }
    for (int i = squared.length - 1; i >= squared.length + unclosed && squared[i] == ')'; i--) {
      squared[i] = ']';
    }
    return new String(squared);
  }

  /** The innermost lists as they were typed, less their comments and quoted texts. */
  static Stream<String> lists(String text) {
    String bare =
        WORD.matcher(text)
            .replaceAll(
                word -> word.group(BARE) != null ? "$0" : word.group(COMMENT) != null ? " " : "''");
    return INNERMOST_LIST.matcher(bare).results().map(MatchResult::group);
  }

  /** The text with its comments out and its words in quotes, on the same lines. */
  private static String strict(String text) {
    StringBuilder strict = new StringBuilder();
    Matcher word = WORD.matcher(text);
    String key = "";
    int end = 0;
    while (word.find()) {
      String between = text.substring(end, word.start());
      end = word.end();
      if (word.group(COMMENT) != null) {
        strict.append(between).append(lineEnds(word));
        continue;
      }
      boolean isRemark = between.strip().equals(":") && key.matches("(?i)\\W*+comment\\W*+");
      key = word.group();
      strict.append(between).append(isRemark ? "\"\"" + lineEnds(word) : quoted(text, word));
    }
    return strict.append(text, end, text.length()).toString();
  }

  private static String lineEnds(MatchResult word) {
    return word.group().replaceAll("[^\\n]++", " ");
  }

  private static String quoted(String text, MatchResult word) {
    TextFile.checkEncoding(text, word);
    String inner = word.group(word.group(CURLY) != null ? CURLY : BARE);
    return inner == null ? word.group() : '"' + inner + '"';
  }
}
