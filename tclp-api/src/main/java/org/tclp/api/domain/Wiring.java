package org.tclp.api.domain;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.api.Cancellation;
import org.tclp.api.ConfigurationException;
import org.tclp.api.TclpException;
import org.tclp.api.term.Indicator;

/** Wires chosen domains together with Guice, as an engine does. Tests and benchmarks use it too. */
public final class Wiring {
  private final Injector injector;

  /**
   * Checks the choice, and installs the modules.
   *
   * @param extensions those of other domains are ignored
   * @throws ConfigurationException if two domains claim one goal, or a setting is unknown
   */
  public Wiring(
      List<Domain> domains,
      List<Extension> extensions,
      Settings settings,
      Cancellation cancellation) {
    check(domains, extensions, settings);
    List<Module> modules = new ArrayList<>();
    modules.add(
        binder -> {
          binder.bind(Settings.class).toInstance(settings);
          binder.bind(Cancellation.class).toInstance(cancellation);
        });
    for (Domain domain : domains) {
      modules.add(domain.module());
      for (Extension extension : extensions) {
        if (extension.domain().equals(domain.name())) {
          modules.add(extension.module());
        }
      }
    }
    try {
      injector = Guice.createInjector(modules);
    } catch (com.google.inject.CreationException e) {
      throw explain(e);
    }
  }

  /** A new solver of one domain with its default settings. */
  public static Solver<?> solverOf(Domain domain) {
    return new Wiring(List.of(domain), List.of(), new Settings(Map.of()), new Cancellation())
        .get(domain.solverKey());
  }

  /** Asks Guice for what the modules have bound, such as a {@link Domain#solverKey()}. */
  public <T> T get(Key<T> key) {
    try {
      return injector.getInstance(key);
    } catch (ProvisionException | com.google.inject.ConfigurationException e) {
      throw explain(e);
    }
  }

  private static TclpException explain(RuntimeException failure) {
    if (failure.getCause() instanceof TclpException cause) {
      return cause;
    }
    TclpException refusal =
        new ConfigurationException("a domain cannot be wired: " + failure.getMessage());
    refusal.addSuppressed(failure);
    return refusal;
  }

  /** Makes the constructor's checks without creating anything. */
  public static void check(List<Domain> domains, List<Extension> extensions, Settings settings) {
    Map<Indicator, Domain> claims = new HashMap<>();
    Map<String, Setting> offered = new LinkedHashMap<>();
    for (Domain domain : domains) {
      for (Indicator goal : domain.constraints()) {
        Domain rival = claims.put(goal, domain);
        if (rival != null) {
          throw new ConfigurationException(
              "the domains %s and %s both claim %s; choose one of them"
                  .formatted(rival.name(), domain.name(), goal));
        }
      }
      for (Setting setting : domain.settings()) {
        offered.put(setting.key(), setting);
      }
    }
    for (Map.Entry<String, String> choice : settings.chosen().entrySet()) {
      Setting setting = offered.get(choice.getKey());
      if (setting == null) {
        throw ConfigurationException.unknown("setting", choice.getKey(), offered.keySet());
      }
      List<String> values = new ArrayList<>(setting.values());
      for (Extension extension : extensions) {
        values.addAll(extension.settingValues().getOrDefault(setting.key(), List.of()));
      }
      if (!setting.values().isEmpty() && !values.contains(choice.getValue())) {
        throw ConfigurationException.unknown(
            "value of " + setting.key(), choice.getValue(), values);
      }
    }
  }
}
