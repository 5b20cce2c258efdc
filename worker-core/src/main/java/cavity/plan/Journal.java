package cavity.plan;

import java.io.Serializable;

/** Where the finished work of one plan is kept, so that a broken run can carry on. */
public interface Journal<V extends Serializable> {
  /** All that was finished before. */
  Partial<V> recover();

  /**
   * Records a wave.
   *
   * @param fraction how much of the plan is now finished
   */
  void save(Partial<V> wave, double fraction);

  /** A journal that keeps nothing. */
  static <V extends Serializable> Journal<V> none() {
    return new Journal<>() {
      @Override
      public Partial<V> recover() {
        return new Partial<>();
      }

      @Override
      public void save(Partial<V> wave, double fraction) {}
    };
  }
}
