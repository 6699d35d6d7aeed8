package org.tclp.engine.internal.policy;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.tclp.api.ConfigurationException;
import org.tclp.engine.spi.Policy;

/** The policies that an engine can choose from. The first of each kind is the default. */
public final class Policies {
  public static final String AUTO = "auto";
  public static final String ENTAILMENT = "entailment";
  public static final String EQUIVALENCE = "equivalence";
  public static final String OFF = "off";
  public static final String KEEP = "keep";
  public static final String MERGE = "merge";

  private final Map<Kind, Map<String, Policy>> byName = new EnumMap<>(Kind.class);

  /**
   * The engine's own, those that the class loader announces, and the given ones, which beat those.
   */
  public Policies(ClassLoader loader, List<Policy> given) {
    List<Policy> all =
        new ArrayList<>(
            List.of(
                new Orders.Auto(),
                new Orders.Oldest(),
                new Orders.Newest(),
                new Orders.Best(),
                new Calls.Auto(),
                new Calls.Entailment(),
                new Calls.Equivalence(),
                new Calls.Off(),
                new Covering("both", true, true),
                new Covering("discard", true, false),
                new Covering("remove", false, true),
                new Covering(KEEP, false, false),
                new Merging()));
    try {
      ServiceLoader.load(Policy.class, loader).forEach(all::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      ConfigurationException refusal =
          new ConfigurationException("a policy cannot be loaded: " + e.getMessage());
      refusal.addSuppressed(e);
      throw refusal;
    }

    for (Kind kind : Kind.values()) {
      Map<String, Policy> named = index(kind, all);
      named.putAll(index(kind, given));
      byName.put(kind, named);
    }
  }

  private static Map<String, Policy> index(Kind kind, List<Policy> all) {
    Map<String, Policy> named = new LinkedHashMap<>();
    for (Policy policy : all) {
      Policy rival = kind.type().isInstance(policy) ? named.put(policy.name(), policy) : null;
      if (rival != null) {
        throw new ConfigurationException(
            "two policies for %s are named '%s': %s and %s"
                .formatted(
                    kind.key(),
                    policy.name(),
                    rival.getClass().getName(),
                    policy.getClass().getName()));
      }
    }
    return named;
  }

  public List<String> names(Kind kind) {
    return List.copyOf(of(kind).keySet());
  }

  public Policy named(Kind kind, String name) {
    Policy policy = of(kind).get(name);
    if (policy == null) {
      throw ConfigurationException.unknown("value of " + kind.key(), name, names(kind));
    }
    return policy;
  }

  private Map<String, Policy> of(Kind kind) {
    return Objects.requireNonNull(byName.get(kind));
  }
}
