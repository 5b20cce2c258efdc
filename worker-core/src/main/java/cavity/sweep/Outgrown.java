package cavity.sweep;

/** Ends the making of a sweep that has passed a limit on its size. */
final class Outgrown extends RuntimeException {
  private Outgrown() {
    super(null, null, false, false);
  }

  static void unless(boolean fits) {
    if (!fits) {
      throw new Outgrown();
    }
  }
}
