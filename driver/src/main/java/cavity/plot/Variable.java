package cavity.plot;

import cavity.model.Parameter;
import cavity.table.Line;
import cavity.table.SpinPotentials;

/**
 * What a sweep may vary: a parameter, or the chemical potential of one spin.
 *
 * @param kind the parameter that it is, or is a case of
 */
record Variable(Parameter kind, String column, String symbol) {
  static Variable of(Parameter parameter) {
    return new Variable(parameter, parameter.toString(), parameter.symbol());
  }

  static Variable ofSpin(String spin) {
    return new Variable(
        Parameter.MU, SpinPotentials.column(spin), Parameter.MU.symbol() + "(" + spin + ")");
  }

  /** Its name on an axis. */
  String label() {
    return kind.title() + " " + symbol;
  }

  boolean isIn(Line line) {
    return line.has(column);
  }

  /** Such as "λ = 2". */
  String equation(Line line) {
    return symbol + " = " + line.text(column + "_exact");
  }
}
