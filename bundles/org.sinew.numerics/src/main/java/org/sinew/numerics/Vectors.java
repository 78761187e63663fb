package org.sinew.numerics;

/** Operations on the first {@code n} entries of arrays, which may be longer. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int n) {
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double norm(double[] a, int n) {
        return Math.sqrt(dot(a, a, n));
    }

    /** NaN if any entry is. */
    public static double maxAbs(double[] a, int n) {
        double max = 0;
        for (int i = 0; i < n; i++) {
            max = Math.max(max, Math.abs(a[i]));
        }
        return max;
    }

    public static int indexOfMaxAbs(double[] a, int n) {
        int best = 0;
        for (int i = 1; i < n; i++) {
            best = Math.abs(a[i]) > Math.abs(a[best]) ? i : best;
        }
        return best;
    }

    /** y += factor x. */
    public static void addScaled(double factor, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += factor * x[i];
        }
    }

    /** y = factor x. */
    public static void setScaled(double factor, double[] x, double[] y, int n) {
        for (int i = 0; i < n; i++) {
            y[i] = factor * x[i];
        }
    }

    public static void copy(double[] from, double[] to, int n) {
        System.arraycopy(from, 0, to, 0, n);
    }

    /** out[i] = rows[i] · x for the first {@code count} rows of length {@code n}. */
    public static void project(double[][] rows, int count, double[] x, int n, double[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = dot(rows[i], x, n);
        }
    }

    /** out += Σ factors[i] rows[i] over the first {@code count} rows of length {@code n}. */
    public static void addCombination(double[][] rows, int count, double[] factors, double[] out, int n) {
        for (int i = 0; i < count; i++) {
            if (factors[i] != 0) {
                addScaled(factors[i], rows[i], out, n);
            }
        }
    }
}
