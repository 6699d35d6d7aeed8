package org.tclp.engine.spi;

import java.util.ServiceLoader;
import java.util.Set;
import org.tclp.api.domain.Ability;

/**
 * A named way to make one of tabling's decisions. A jar announces its policies through {@link
 * ServiceLoader}, under this interface's name. The engine binds each with Guice under its kind and
 * its name, and looks it up once for each tabled predicate.
 *
 * <p>A policy runs on its engine's thread. The views that it is given are read-only, and work only
 * until it returns.
 */
public sealed interface Policy permits OrderPolicy, AnswerPolicy, CallPolicy {
  /** The name by which users choose it. */
  String name();

  /** What it needs of the domains. The engine refuses it by name on a domain that lacks one. */
  default Set<Ability> needs() {
    return Set.of();
  }
}
