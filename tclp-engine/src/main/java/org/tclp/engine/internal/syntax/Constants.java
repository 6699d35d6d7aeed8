package org.tclp.engine.internal.syntax;

import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;

/**
 * The names and integers that a text has lately mentioned. Data repeats them, and one copy of each
 * is quicker to find than to make, and smaller to keep. A clash of hashes forgets the older one.
 */
final class Constants {
  private static final int CHARACTERS_PER_PLACE = 64;
  private static final int MOST_PLACES = 1 << 16;

  private final String text;
  private final @Nullable Atom[] names;
  private final @Nullable Rational[] integers;
  private final int mask;

  Constants(String text) {
    this.text = text;
    int places =
        Integer.highestOneBit(Math.min(1 + text.length() / CHARACTERS_PER_PLACE, MOST_PLACES));
    names = new Atom[places];
    integers = new Rational[places];
    mask = places - 1;
  }

  /** The atom that a part of the text spells. */
  Atom name(int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    Atom known = names[hash & mask];
    if (known == null
        || known.name().length() != end - start
        || !text.startsWith(known.name(), start)) {
      known = Atom.of(text.substring(start, end));
      names[hash & mask] = known;
    }
    return known;
  }

  Rational integer(long value) {
    Rational known = integers[(int) value & mask];
    if (known == null || known.longValue() != value) {
      known = Rational.of(value);
      integers[(int) value & mask] = known;
    }
    return known;
  }
}
