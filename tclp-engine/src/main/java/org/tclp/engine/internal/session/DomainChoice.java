package org.tclp.engine.internal.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.domain.Domain;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.store.Braced;
import org.tclp.engine.internal.store.Catalog;

/** Who chooses the domains: the configuration, or else a directive, an import, or the default. */
final class DomainChoice {
  private final Catalog catalog;
  private final List<String> configured;
  private @Nullable List<String> declared;
  private List<String> implied;
  private boolean wantsBraces;

  DomainChoice(Catalog catalog, List<String> configured) {
    this.catalog = catalog;
    this.configured = configured;
    implied = catalog.defaults();
  }

  void declare(List<String> names) {
    declared = List.copyOf(names);
  }

  /** An imported domain takes the place of those that claim any of its goals. */
  void imports(Domain domain) {
    List<String> names = new ArrayList<>();
    for (Domain earlier : catalog.choose(implied)) {
      if (Collections.disjoint(earlier.constraints(), domain.constraints())) {
        names.add(earlier.name());
      }
    }
    names.add(domain.name());
    implied = names;
  }

  void importsBraces() {
    wantsBraces = true;
  }

  /** The domains that follow from all that has been said, the domain of terms first. */
  List<Domain> domains() {
    List<String> names = configured.isEmpty() ? declared : configured;

    List<Domain> chosen = new ArrayList<>(catalog.choose(names == null ? implied : names));
    if (wantsBraces && libraryTakesRelations(chosen)) {
      for (Domain usual : catalog.choose(catalog.defaults())) {
        if (takesRelations(usual)) {
          chosen.add(new Braced(usual));
        }
      }
    }
    return List.copyOf(chosen);
  }

  private static boolean libraryTakesRelations(List<Domain> chosen) {
    for (Domain domain : chosen) {
      if (!domain.libraries().isEmpty() && takesRelations(domain)) {
        return true;
      }
    }
    return false;
  }

  private static boolean takesRelations(Domain domain) {
    return domain.constraints().contains(Indicator.of("#=", 2));
  }
}
