package org.tclp.api.term;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A name. Atoms are interned, so {@code ==} compares them. */
public final class Atom extends Term {
  private static final Map<String, Entry> INTERNED = new HashMap<>();
  private static final ReferenceQueue<Atom> UNUSED = new ReferenceQueue<>();

  /** The empty list. */
  public static final Atom NIL = of("[]");

  /** The name of a list cell. */
  public static final Atom CONS = of("[|]");

  public static final Atom TRUE = of("true");
  public static final Atom COMMA = of(",");

  private final String name;
  private final int hash;

  private Atom(String name) {
    this.name = name;
    this.hash = name.hashCode();
  }

  /** The one atom with that name. */
  public static synchronized Atom of(String name) {
    Entry entry = INTERNED.get(name);
    Atom atom = entry == null ? null : entry.get();
    if (atom == null) {
      for (Reference<?> gone = UNUSED.poll(); gone != null; gone = UNUSED.poll()) {
        INTERNED.remove(((Entry) gone).name, gone);
      }
      atom = new Atom(name);
      INTERNED.put(name, new Entry(atom));
    }
    return atom;
  }

  /** The text of the atom, without quotes. */
  public String name() {
    return name;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Weak, so that a program which makes atoms without end does not fill the memory. */
  private static final class Entry extends WeakReference<Atom> {
    final String name;

    Entry(Atom atom) {
      super(atom, UNUSED);
      name = atom.name;
    }
  }
}
