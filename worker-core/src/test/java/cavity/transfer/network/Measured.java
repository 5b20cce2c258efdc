package cavity.transfer.network;

import cavity.interval.Real;
import cavity.method.Stages;
import cavity.transfer.spectrum.Rung;

/** Short ways to take one measurement. */
public final class Measured {
  private Measured() {}

  public static Measurements table() {
    return new Measurements(Stages.IN_PLACE);
  }

  public static <R> R of(Measurement<R> measurement) {
    return table().get(measurement);
  }

  public static Real torus(Network network, int ring, int length) {
    return of(new Torus(network, ring, length, 40));
  }

  public static Real cylinder(Network network, int ring, int steps) {
    return of(Cylinder.of(network, ring, steps, 40)).norm();
  }

  public static Rung orbitTorus(Network network, int ring, int length) {
    return Rung.ofTorus(ring, length, of(new OrbitTorus(network, ring, length, 30)));
  }
}
