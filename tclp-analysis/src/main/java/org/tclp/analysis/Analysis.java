package org.tclp.analysis;

import java.util.List;
import java.util.Map;
import org.tclp.api.term.Indicator;

/**
 * The result of one analysis. Each call that the entry goal leads to fits a pattern of its
 * predicate, and each of its successes fits that pattern's success.
 *
 * @param patterns for each predicate that may be called, in the order of the program
 */
public record Analysis(
    Property property, Precision precision, Map<Indicator, List<Pattern>> patterns) {
  /** How much was given up to finish in time. The patterns are safe in each case. */
  public enum Precision {
    /** Each predicate was analysed for each call pattern. */
    FULL,
    /** Each predicate was analysed once, for any call. */
    ANY_CALL,
    /** The patterns say nothing. */
    NONE
  }
}
