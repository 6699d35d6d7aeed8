package org.tclp.gaporder;

import org.tclp.gaporder.internal.Language;

/**
 * Bounds, equalities and gaps {@code X + k #=< Y} with {@code k >= 0}, over the integers: the
 * constraint-compact domain of the paper's Example 3.
 */
public final class GapOrderDomain extends MatrixDomain {
  /** For {@link java.util.ServiceLoader}. */
  public GapOrderDomain() {
    super(Language.GAP_ORDER);
  }

  @Override
  public String name() {
    return "gaporder";
  }

  @Override
  public String description() {
    return "integer bounds, X #= Y, and gaps X + k #=< Y with k >= 0; constraint-compact";
  }
}
