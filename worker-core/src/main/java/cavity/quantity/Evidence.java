package cavity.quantity;

import cavity.interval.Rational;

/**
 * The witness of one pressure. A quantity that comes from secants needs several.
 *
 * @param step by how much the model was tilted for this pressure; zero for the model itself
 */
public record Evidence(Rational step, Witness witness) {}
