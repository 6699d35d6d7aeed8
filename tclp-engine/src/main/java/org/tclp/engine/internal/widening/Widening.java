package org.tclp.engine.internal.widening;

import java.util.List;
import org.tclp.api.term.Rational;

/**
 * The settings of widening, for calls and for answers.
 *
 * @param depth how many levels of compound terms an answer keeps
 * @param delay how many times a call or an answer may grow before it is widened
 * @param thresholds ascending; a moving bound stops at these before it is dropped
 */
public record Widening(int depth, int delay, List<Rational> thresholds) {
  /** The greatest depth. It bounds the recursion over a term that has been cut. */
  public static final int DEEPEST = 200;
}
