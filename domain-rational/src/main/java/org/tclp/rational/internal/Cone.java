package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Cancellation;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * The double description method: from inequalities {@code a·x >= 0} and equations {@code a·x = 0}
 * to the rays and lines that generate their solutions. By duality it leads back as well. Vectors
 * are linear forms without a constant.
 */
final class Cone {
  /**
   * The number of rays can be exponential in the dimension. Past this many, the method gives up.
   */
  private static final int MOST_RAYS = 4096;

  private final Cancellation cancellation;
  private final int dimension;
  private final List<LinearForm> lines = new ArrayList<>();
  private List<Ray> rays = new ArrayList<>();

  /** The dimension that the equations leave. */
  private int freedom;

  private int inequalities;

  /** A cone in either description: free multiples of the lines, and positive ones of the rays. */
  record Description(List<LinearForm> lines, List<LinearForm> rays) {}

  /** A ray, and a bit for each inequality that it meets with equality. */
  private record Ray(LinearForm vector, long[] tight) {}

  private Cone(int dimension, Cancellation cancellation) {
    this.dimension = dimension;
    this.cancellation = cancellation;
    for (int i = 0; i < dimension; i++) {
      lines.add(LinearForm.variable(i));
    }
  }

  /** The other description, free of redundancy, or null if it grows too large. */
  static @Nullable Description dual(Description given, int dimension, Cancellation cancellation) {
    return new Cone(dimension, cancellation).solve(given);
  }

  private @Nullable Description solve(Description given) {
    freedom = dimension;
    for (LinearForm equation : given.lines) {
      freedom -= takeLineAcross(equation) == null ? 0 : 1;
    }
    int words = given.rays.size() / Long.SIZE + 1;
    for (LinearForm inequality : given.rays) {
      LinearForm line = takeLineAcross(inequality);
      if (line != null) {
        halve(line, inequality, words);
      } else if (!cut(inequality)) {
        return null;
      }
      inequalities++;
    }
    List<LinearForm> vectors = new ArrayList<>();
    for (Ray ray : rays) {
      vectors.add(ray.vector);
    }
    return new Description(lines, vectors);
  }

  /** Removes a line that crosses the hyperplane, after sliding the others into it along that. */
  private @Nullable LinearForm takeLineAcross(LinearForm normal) {
    for (int i = 0; i < lines.size(); i++) {
      int side = dot(normal, lines.get(i)).signum();
      if (side != 0) {
        LinearForm across = lines.remove(i).times(Rational.of(side));
        lines.replaceAll(line -> slide(line, across, normal));
        return across;
      }
    }
    return null;
  }

  private void halve(LinearForm line, LinearForm normal, int words) {
    rays.replaceAll(ray -> new Ray(slide(ray.vector, line, normal), set(ray.tight, inequalities)));
    long[] earlier = new long[words];
    for (int i = 0; i < inequalities; i++) {
      set(earlier, i);
    }
    rays.add(new Ray(line, earlier));
  }

  /** Replaces the rays outside by the points where the edges from them cross the hyperplane. */
  private boolean cut(LinearForm normal) {
    List<Ray> inside = new ArrayList<>();
    List<Ray> outside = new ArrayList<>();
    List<Ray> kept = new ArrayList<>();
    for (Ray ray : rays) {
      int side = dot(normal, ray.vector).signum();
      (side > 0 ? inside : side < 0 ? outside : kept).add(ray);
    }
    for (Ray out : outside) {
      cancellation.check();
      for (Ray in : inside) {
        long[] edge = edge(out, in);
        if (edge != null) {
          kept.add(new Ray(slide(out.vector, in.vector, normal), edge));
        }
      }
      if (kept.size() + inside.size() > MOST_RAYS) {
        return false;
      }
    }
    for (Ray ray : kept) {
      set(ray.tight, inequalities);
    }
    kept.addAll(inside);
    rays = kept;
    return true;
  }

  /** What two rays both meet, if they are adjacent: no third ray meets all of that. */
  private long @Nullable [] edge(Ray first, Ray second) {
    int count = 0;
    for (int i = 0; i < first.tight.length; i++) {
      count += Long.bitCount(first.tight[i] & second.tight[i]);
    }
    if (count < freedom - lines.size() - 2) {
      return null;
    }
    long[] common = first.tight.clone();
    for (int i = 0; i < common.length; i++) {
      common[i] &= second.tight[i];
    }
    for (Ray third : rays) {
      if (third != first && third != second && covers(third.tight, common)) {
        return null;
      }
    }
    return common;
  }

  private static boolean covers(long[] more, long[] fewer) {
    for (int i = 0; i < more.length; i++) {
      if ((fewer[i] & ~more[i]) != 0) {
        return false;
      }
    }
    return true;
  }

  private static long[] set(long[] bits, int index) {
    bits[index / Long.SIZE] |= 1L << (index % Long.SIZE);
    return bits;
  }

  /** Moves a vector into the hyperplane, along another that is on its positive side. */
  private static LinearForm slide(LinearForm vector, LinearForm along, LinearForm normal) {
    Rational height = dot(normal, vector);
    return height.isZero()
        ? vector
        : vector.times(dot(normal, along)).plus(height.negate(), along).primitive();
  }

  private static Rational dot(LinearForm first, LinearForm second) {
    Rational sum = Rational.ZERO;
    for (int i = 0, j = 0; i < first.size() && j < second.size(); ) {
      int order = first.variableAt(i) - second.variableAt(j);
      if (order == 0) {
        sum = sum.add(first.coefficientAt(i).multiply(second.coefficientAt(j)));
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return sum;
  }
}
