package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** A module: the names that it defines, imports and exports. */
public final class Namespace {
  public final Atom name;
  public final Set<Indicator> exports = new LinkedHashSet<>();
  public final List<Operator> exportedOperators = new ArrayList<>();

  /** As Ciao's {@code module(_, _)} says. */
  public boolean exportsAll;

  /**
   * Whether the user loaded it, and not another file. Its private names then beat the library's in
   * queries.
   */
  public boolean isTopLevel;

  /** Whether it is a library of ours, whose private names nobody else sees. */
  public boolean isSealed;

  /**
   * Whether it has asked for a library, whose predicates then beat those of the same names in
   * {@code user}.
   */
  public boolean prefersLibrary;

  boolean isTransparent;

  final Map<Indicator, Definition> own = new LinkedHashMap<>();
  final Map<Indicator, Import> imports = new LinkedHashMap<>();

  /** By predicate, a letter for each argument, as in {@link MetaArguments}. */
  final Map<Indicator, String> metaArguments = new HashMap<>();

  /**
   * The names that mean something else here than in {@code user}, and what the database calls
   * those.
   */
  Map<Indicator, Indicator> renamed = Map.of();

  record Import(Namespace from, Indicator name) {}

  /** A predicate of this module. */
  static final class Definition {
    final Namespace module;
    final Indicator name;

    /** Its name in the database. */
    Indicator stored;

    boolean hasWrittenClauses;

    Definition(Namespace module, Indicator name) {
      this.module = module;
      this.name = name;
      stored = module.qualified(name);
    }
  }

  Namespace(Atom name) {
    this.name = name;
  }

  /**
   * A module of the engine's own library. The goals that it is given are its caller's, and run as
   * they are.
   */
  public static Namespace ofLibrary(String name, Set<Indicator> hidden) {
    Namespace module = new Namespace(Atom.of("$" + name));
    module.isTransparent = true;
    module.renamed = new HashMap<>();
    for (Indicator predicate : hidden) {
      module.renamed.put(predicate, module.qualified(predicate));
    }
    return module;
  }

  /** What the database calls a name of this module. */
  public Indicator stored(Indicator predicate) {
    return renamed.getOrDefault(predicate, predicate);
  }

  /** What an importer gets if it does not choose. */
  public Set<Indicator> exported() {
    return exportsAll ? own.keySet() : exports;
  }

  public boolean isUser() {
    return name.name().equals("user");
  }

  /** Whether its goals would go astray if they were run as {@code user}'s. */
  boolean isApart() {
    return !renamed.isEmpty();
  }

  Indicator qualified(Indicator predicate) {
    return Indicator.of(name.name() + ":" + predicate.name().name(), predicate.arity());
  }

  /** The term {@code name:term}. */
  public Term qualify(Term term) {
    return isTransparent ? term : Struct.of(":", name, term);
  }

  /** Its own predicate of that name, or the one that it imports. */
  @Nullable Definition visible(Indicator predicate) {
    Set<Import> seen = new HashSet<>();
    for (Import next = new Import(this, predicate);
        next != null && seen.add(next);
        next = next.from.imports.get(next.name)) {
      Definition found = next.from.own.get(next.name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
