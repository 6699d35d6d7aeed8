package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;

/** The domains and extensions that an engine can choose from. */
public record Catalog(List<Domain> domains, List<Extension> extensions) {
  /** The domain that is always on. */
  public static final String TERMS = "herbrand";

  /** What the class loader announces, and the given ones. */
  public static Catalog discover(
      ClassLoader loader, List<Domain> given, List<Extension> givenExtensions) {
    Map<String, Domain> byName = new TreeMap<>();
    List<Extension> extensions = new ArrayList<>(givenExtensions);
    try {
      for (Domain domain : ServiceLoader.load(Domain.class, loader)) {
        Domain rival = byName.put(domain.name(), domain);
        if (rival != null) {
          throw new ConfigurationException(
              "two domains are named '"
                  + domain.name()
                  + "': "
                  + rival.getClass().getName()
                  + " and "
                  + domain.getClass().getName());
        }
      }
      for (Extension extension : ServiceLoader.load(Extension.class, loader)) {
        extensions.add(extension);
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new ConfigurationException("a domain cannot be loaded: " + e.getMessage());
    }
    for (Domain domain : given) {
      byName.put(domain.name(), domain);
    }
    return new Catalog(List.copyOf(byName.values()), extensions);
  }

  /** The domains of those names, after the one that is always on. */
  public List<Domain> choose(List<String> names) {
    Set<Domain> chosen = new LinkedHashSet<>();
    chosen.add(named(TERMS));
    for (String name : names) {
      chosen.add(named(name));
    }
    return List.copyOf(chosen);
  }

  /** The names of the domains for a program that names none. */
  public List<String> defaults() {
    List<String> names = new ArrayList<>();
    for (Domain domain : domains) {
      if (domain.isDefault()) {
        names.add(domain.name());
      }
    }
    return names;
  }

  private Domain named(String name) {
    List<String> known = new ArrayList<>();
    for (Domain domain : domains) {
      if (domain.name().equals(name)) {
        return domain;
      }
      known.add(domain.name());
    }
    throw ConfigurationException.unknown("domain", name, known);
  }

  /** Whether some domain takes such goals. */
  public boolean isConstraint(Indicator goal) {
    for (Domain domain : domains) {
      if (domain.constraints().contains(goal)) {
        return true;
      }
    }
    return false;
  }

  /** What to do about a live goal that the chosen domains refuse. */
  public String advice(Struct goal, List<Domain> chosen) {
    Struct stored = (Struct) Skeleton.of(new Term[] {goal}).terms()[0];
    List<String> takers = new ArrayList<>();
    for (Domain domain : domains) {
      if (!chosen.contains(domain)
          && domain.constraints().contains(Indicator.of(goal))
          && domain.fit(stored).compareTo(Domain.Fit.INSIDE) <= 0) {
        takers.add(domain.isDefault() ? 0 : takers.size(), domain.name());
      }
    }
    return takers.isEmpty()
        ? "no installed domain takes it as it stands"
        : "use --domain " + String.join(" or ", takers);
  }
}
