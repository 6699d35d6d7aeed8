package org.tclp.gaporder;

import org.tclp.gaporder.internal.Language;

/** Bounds, {@code X #=< Y + k} and {@code X #= Y + k} for any {@code k}, over the integers. */
public final class DifferenceDomain extends MatrixDomain {
  /** For {@link java.util.ServiceLoader}. */
  public DifferenceDomain() {
    super(Language.DIFFERENCE);
  }

  @Override
  public String name() {
    return "difference";
  }

  @Override
  public String description() {
    return "integer bounds, X #=< Y + k and X #= Y + k";
  }
}
