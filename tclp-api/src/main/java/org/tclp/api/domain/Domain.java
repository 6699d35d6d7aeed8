package org.tclp.api.domain;

import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import org.tclp.api.Cancellation;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;

/**
 * A constraint domain: its name, its language, and the Guice module that makes its {@link Solver}.
 * A jar announces its domains through {@link ServiceLoader}. Every domain on the class path is
 * created on every run, so only the module may load anything heavy.
 */
public interface Domain {
  /** The name by which users choose it. */
  String name();

  /** One line on what it decides. */
  String description();

  /** The goals that it takes. Two domains that claim the same goal cannot be used together. */
  Set<Indicator> constraints();

  /** Whether a program that names no domain gets this one. Outside domains leave it false. */
  default boolean isDefault() {
    return false;
  }

  /**
   * The libraries whose import chooses it, unless a domain was chosen otherwise. The goals of a
   * domain that has any are unknown predicates wherever it is not chosen.
   */
  default Set<String> libraries() {
    return Set.of();
  }

  /** The predicates that it offers beside its constraints. A program's own take their place. */
  default List<Procedure> procedures() {
    return List.of();
  }

  /**
   * Whether posting only propagates, so that a store may have no solution though nothing has
   * failed. Its stores then offer {@link Store#undecided} and {@link Store#decide}.
   */
  default boolean onlyPropagates() {
    return false;
  }

  /**
   * Whether it takes the six {@code #} relations, and on known integers they mean what {@code is/2}
   * and the comparisons do, with {@code + - * // mod rem div min max abs sign}, an exact {@code /}
   * and the bitwise operators. Hot code may then compute them without asking a store.
   */
  default boolean computesAsIs() {
    return false;
  }

  /** The operators of its language. The six {@code #} relations are always declared. */
  default List<Operator> operators() {
    return List.of();
  }

  /** The optional operations that its solver and stores offer. */
  default Set<Ability> abilities() {
    return Set.of();
  }

  /** The choices that it offers. */
  default List<Setting> settings() {
    return List.of();
  }

  /** The predicates whose facts the solver is given by {@link Solver#load}. */
  default Set<Indicator> facts() {
    return Set.of();
  }

  /**
   * How one of its {@link #constraints()}, written with slots, stands to the domain's language.
   * Only advice rests on this: which domain would take a goal, and what a static check reports.
   */
  default Fit fit(Struct goal) {
    return Fit.INSIDE;
  }

  /**
   * Binds {@link #solverKey()}. Guice creates one solver for each engine, and can inject {@link
   * Settings} and {@link Cancellation} into it.
   */
  Module module();

  /** The key under which the engine looks for this domain's solver. */
  default Key<Solver<?>> solverKey() {
    return Key.get(new TypeLiteral<Solver<?>>() {}, Names.named(name()));
  }

  /** How a goal stands to a domain's language, from best to worst. */
  enum Fit {
    /** Inside a constraint-compact fragment (Definition 11), whichever variables get bound. */
    COMPACT,
    /** Inside the language as it is written. */
    INSIDE,
    /** Outside as it is written, but inside once some of its variables have values. */
    NEEDS_BINDINGS,
    /** Outside, whatever is bound. */
    OUTSIDE
  }
}
