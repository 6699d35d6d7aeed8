package org.tclp.engine.internal.machine;

/** What surrounds a call and so needs something of its answers, as a set of bits. */
public final class Guards {
  /** The innermost guard stops at a first answer: it is a cut or a condition. */
  static final int FIRST = 1;

  /** The innermost guard needs to know that there are no more: it is a negation or a findall. */
  static final int ALL = 2;

  /** A search inside a step, whose bindings Java code goes on with. */
  static final int NESTED = 4;

  static final int CATCH = 8;

  /** A cut or condition that can only prune {@linkplain Excuse further proofs}. */
  static final int HARMLESS = 16;

  private Guards() {}

  static int within(int outer, int inner) {
    return (inner & (FIRST | ALL)) == 0 ? outer | inner : (outer & ~(FIRST | ALL)) | inner;
  }

  /** Whether what follows the call may be run later, from a copy, when its choices are gone. */
  public static boolean allowSuspension(int guards) {
    return (guards & (FIRST | ALL | NESTED)) == 0;
  }

  /** Whether the call may be given answers while more are sought, as long as its choices stay. */
  public static boolean allowFirstAnswers(int guards) {
    return (guards & (ALL | NESTED)) == 0;
  }
}
