package cavity.transfer.cylinder;

/** Solves a small system with a positive definite matrix. No proof rests on it. */
final class Symmetric {
  private Symmetric() {}

  /** Gauss's elimination, on copies. */
  static double[] solve(double[][] matrix, double[] right) {
    int n = right.length;
    double[] x = right.clone();
    double[][] rest = new double[n][];
    for (int i = 0; i < n; i++) {
      rest[i] = matrix[i].clone();
    }
    for (int pivot = 0; pivot < n; pivot++) {
      for (int i = pivot + 1; i < n; i++) {
        double factor = rest[i][pivot] / rest[pivot][pivot];
        for (int j = pivot; j < n; j++) {
          rest[i][j] -= factor * rest[pivot][j];
        }
        x[i] -= factor * x[pivot];
      }
    }
    for (int i = n - 1; i >= 0; i--) {
      for (int j = i + 1; j < n; j++) {
        x[i] -= rest[i][j] * x[j];
      }
      x[i] /= rest[i][i];
    }
    return x;
  }
}
