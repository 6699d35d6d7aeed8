package org.tclp.engine.internal.session;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Settings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.engine.internal.bottomup.Choices;
import org.tclp.engine.internal.forest.Strategy;
import org.tclp.engine.internal.policy.Kind;
import org.tclp.engine.internal.policy.Policies;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.Numerals;
import org.tclp.engine.internal.widening.Widening;
import org.tclp.engine.spi.AnswerPolicy;

/**
 * The user's settings, checked.
 *
 * @param domains empty if the program is to choose
 * @param settings those of the domains
 * @param policies those that could be chosen
 */
public record Configuration(
    List<String> domains,
    Evaluation evaluation,
    Strategy strategy,
    Settings settings,
    Policies policies) {
  /** How a query is answered: by the forest of Definition 10, or the fixpoint of Definition 7. */
  public enum Evaluation {
    TOP_DOWN,
    BOTTOM_UP
  }

  /** Reads keys and values as a config file has them. A key with a dot is a domain's. */
  public static Configuration of(Map<String, String> values, Policies policies) {
    Reader reader = new Reader(new LinkedHashMap<>(values));
    List<String> domains = new ArrayList<>();
    for (String name : reader.take("domain", "").split(",", -1)) {
      if (!name.isBlank()) {
        domains.add(name.strip());
      }
    }
    Map<Kind, String> chosen = new EnumMap<>(Kind.class);
    for (Kind kind : Kind.values()) {
      chosen.put(
          kind, policies.named(kind, reader.take(kind.key(), policies.names(kind).get(0))).name());
    }
    Strategy strategy =
        new Strategy(
            chosen,
            reader.choice("call-projection", Strategy.CallProjection.values()),
            reader.choice("answer-projection", Strategy.AnswerProjection.values()),
            new Widening(
                reader.count("widen-depth", "3", Widening.DEEPEST),
                reader.count("widen-delay", "2", Integer.MAX_VALUE),
                reader.numbers(
                    "widen-thresholds", List.of(Rational.MINUS_ONE, Rational.ZERO, Rational.ONE))));
    Evaluation evaluation = reader.choice("evaluation", Evaluation.values());
    Configuration configuration =
        new Configuration(domains, evaluation, strategy, reader.rest(), policies);
    if (evaluation == Evaluation.BOTTOM_UP) {
      configuration.bottomUp();
    }
    return configuration;
  }

  /** The settings as the fixpoint takes them. It refuses those that it cannot serve. */
  Choices bottomUp() {
    return Choices.of(strategy.policy(Kind.ANSWERS), Strategy.label(strategy.answerProjection()));
  }

  /** The strategy that a tabled predicate follows if it is pure. */
  public Strategy strategyOf(Predicate tabled) {
    return strategy.forPredicate(Objects.requireNonNull(tabled.tabling()), Purity.PURE);
  }

  /** Whether Table 2 allows answers that a program does not have. */
  public boolean mayBeUnsound(Database program) {
    for (Predicate tabled : program.tabledPredicates()) {
      if (strategyOf(tabled).answerProjection() == Strategy.AnswerProjection.WIDEN) {
        return true;
      }
    }
    return strategy.answerProjection() == Strategy.AnswerProjection.OVER
        || strategy.answerProjection() == Strategy.AnswerProjection.WIDEN;
  }

  /** Whether Table 2, or a policy, allows answers to be missed. */
  public boolean mayBeIncomplete(Database program) {
    for (Predicate tabled : program.tabledPredicates()) {
      if (((AnswerPolicy) policies.named(Kind.ANSWERS, strategyOf(tabled).policy(Kind.ANSWERS)))
          .mayBeIncomplete()) {
        return true;
      }
    }
    return (evaluation == Evaluation.TOP_DOWN
            && strategy.callProjection() == Strategy.CallProjection.UNDER)
        || strategy.answerProjection() == Strategy.AnswerProjection.UNDER;
  }

  /** Refuses, by name, a strategy that one of the domains cannot serve. */
  void checkAbilities(List<Domain> chosen) {
    strategy.checkAbilities("", chosen, policies::named);
  }

  /** Takes keys out of the user's map, and remembers which it knows. */
  private static final class Reader {
    private final Map<String, String> unread;
    private final List<String> known = new ArrayList<>();

    Reader(Map<String, String> unread) {
      this.unread = unread;
    }

    String take(String key, String otherwise) {
      known.add(key);
      String value = unread.remove(key);
      return value == null ? otherwise : value.strip();
    }

    /** The first constant is the default. */
    <E extends Enum<E>> E choice(String key, E[] constants) {
      String value = take(key, Strategy.label(constants[0]));
      List<String> labels = new ArrayList<>();
      for (E constant : constants) {
        if (Strategy.label(constant).equals(value)) {
          return constant;
        }
        labels.add(Strategy.label(constant));
      }
      throw ConfigurationException.unknown("value of " + key, value, labels);
    }

    int count(String key, String otherwise, int most) {
      String value = take(key, otherwise);
      try {
        int count = Integer.parseInt(value);
        if (count >= 0 && count <= most) {
          return count;
        }
      } catch (NumberFormatException e) {
        // It gets the same message as a number out of range.
      }
      throw new ConfigurationException(
          key + " must be a whole number from 0 to " + most + ", not '" + value + "'");
    }

    /** Numbers between commas, in ascending order. */
    List<Rational> numbers(String key, List<Rational> otherwise) {
      boolean given = unread.containsKey(key);
      String value = take(key, "");
      if (value.isEmpty()) {
        return given ? List.of() : otherwise;
      }
      Set<Rational> numbers = new TreeSet<>();
      for (String word : value.split(",", -1)) {
        Num number = Numerals.parse(word.strip());
        if (number == null || (number instanceof Real && !Double.isFinite(number.doubleValue()))) {
          throw new ConfigurationException(
              key
                  + " must be numbers between commas, such as 0,1r2,100; '"
                  + word
                  + "' is not one");
        }
        numbers.add(number.exact());
      }
      return List.copyOf(numbers);
    }

    Settings rest() {
      for (String key : unread.keySet()) {
        if (key.indexOf('.') < 0) {
          known.add("DOMAIN.KEY");
          throw ConfigurationException.unknown("setting", key, known);
        }
      }
      return new Settings(unread);
    }
  }
}
