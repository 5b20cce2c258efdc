package cavity.print;

import java.util.Locale;

/** How results are printed. */
public enum Format {
  TABLE,
  CSV,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
