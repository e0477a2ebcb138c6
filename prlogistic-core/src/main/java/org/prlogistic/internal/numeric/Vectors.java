package org.prlogistic.internal.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Arithmetic on arrays. Only {@link #addScaled} changes an argument. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** Of the first {@code length} entries. Four sums, so that no addition waits for the last. */
  public static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double norm(double[] a) {
    return Math.sqrt(dot(a, a));
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  /** The largest absolute entry; NaN if any is. */
  public static double maxAbs(double[] a) {
    double largest = 0;
    for (double value : a) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** target += factor × a. */
  public static void addScaled(double[] target, double factor, double[] a) {
    addScaled(target, factor, a, a.length);
  }

  public static void addScaled(double[] target, double factor, double[] a, int length) {
    for (int i = 0; i < length; i++) {
      target[i] += factor * a[i];
    }
  }

  /** a + factor × b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    addScaled(sum, factor, b);
    return sum;
  }

  public static double[] scaled(double factor, double[] a) {
    double[] result = new double[a.length];
    addScaled(result, factor, a);
    return result;
  }

  /** Entry by entry. */
  public static double[] product(double[] a, double[] b) {
    double[] result = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] * b[i];
    }
    return result;
  }

  public static double[] filled(int length, double value) {
    double[] result = new double[length];
    Arrays.fill(result, value);
    return result;
  }

  /** Zero but for a 1 at the index. */
  public static double[] unit(int length, int index) {
    double[] result = new double[length];
    result[index] = 1;
    return result;
  }

  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] result = new double[length];
    for (int i = 0; i < length; i++) {
      result[i] = entry.applyAsDouble(i);
    }
    return result;
  }
}
