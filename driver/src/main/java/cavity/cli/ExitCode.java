package cavity.cli;

/** The exit codes, which are part of the public interface. */
final class ExitCode {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int WIDTH_NOT_REACHED = 3;

  private ExitCode() {}
}
