package org.tclp.engine.internal.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Setting;
import org.tclp.api.domain.Settings;
import org.tclp.api.domain.Wiring;
import org.tclp.api.term.Atom;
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
      ConfigurationException refusal =
          new ConfigurationException("a domain cannot be loaded: " + e.getMessage());
      refusal.addSuppressed(e);
      throw refusal;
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

  /** The settings without those of domains that are not chosen, which are only checked. */
  public Settings inUse(Settings settings, List<Domain> chosen) {
    Map<String, String> used = new HashMap<>(settings.chosen());
    for (Map.Entry<String, String> setting : settings.chosen().entrySet()) {
      Domain idle =
          owner(setting.getKey(), chosen) == null ? owner(setting.getKey(), domains) : null;
      if (idle != null) {
        Wiring.check(List.of(idle), extensions, new Settings(Map.ofEntries(setting)));
        used.remove(setting.getKey());
      }
    }
    return new Settings(used);
  }

  private static @Nullable Domain owner(String key, List<Domain> among) {
    for (Domain domain : among) {
      for (Setting setting : domain.settings()) {
        if (setting.key().equals(key)) {
          return domain;
        }
      }
    }
    return null;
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
    return isConstraint(goal, domains);
  }

  /** The domain that an import of that library chooses, or null. */
  public @Nullable Domain ofLibrary(String library) {
    for (Domain domain : domains) {
      if (domain.libraries().contains(library)) {
        return domain;
      }
    }
    return null;
  }

  /** How to get an operator or a predicate of that name from a domain's library, or null. */
  public @Nullable String adviceOnLibraries(String name) {
    for (Domain domain : domains) {
      if (!domain.libraries().isEmpty() && defines(domain, name)) {
        return "'%s' belongs to the domain %s; choose that with ':- use_module(library(%s)).' or --domain %s"
            .formatted(name, domain.name(), Collections.min(domain.libraries()), domain.name());
      }
    }
    return null;
  }

  private static boolean defines(Domain domain, String name) {
    Atom atom = Atom.of(name);
    return domain.operators().stream().anyMatch(operator -> operator.name().equals(name))
        || domain.constraints().stream().anyMatch(goal -> goal.name() == atom)
        || domain.procedures().stream().anyMatch(one -> one.indicator().name() == atom);
  }

  /** Whether such goals are constraints in a program on the chosen domains. */
  public boolean isConstraint(Indicator goal, List<Domain> chosen) {
    for (Domain domain : domains) {
      if ((domain.libraries().isEmpty() || chosen.contains(domain))
          && domain.constraints().contains(goal)) {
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

  /** Names the other domains that take some goals, and can state their complement. */
  String adviceOnComplement(Domain refusing, List<Term> goals) {
    List<String> takers = new ArrayList<>();
    for (Domain domain : domains) {
      if (domain != refusing
          && domain.abilities().contains(Ability.COMPLEMENT)
          && goals.stream()
              .allMatch(
                  goal ->
                      domain.constraints().contains(Indicator.of(goal))
                          && domain.fit((Struct) goal).compareTo(Domain.Fit.INSIDE) <= 0)) {
        takers.add(domain.name());
      }
    }
    return "bind the variables before tnot/1"
        + (takers.isEmpty() ? "" : ", or use --domain " + String.join(" or ", takers));
  }
}
