package org.tclp.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Settings;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.engine.internal.forest.Strategy;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.Predicate;
import org.tclp.engine.internal.program.Tabling;
import org.tclp.engine.internal.store.Domains;
import org.tclp.engine.internal.syntax.Numerals;
import org.tclp.engine.internal.widening.Widening;

/**
 * The user's settings, checked.
 *
 * @param domains empty if the program is to choose
 * @param settings those of the domains
 */
public record Configuration(
    List<String> domains, Evaluation evaluation, Strategy strategy, Settings settings) {
  /** How a query is answered: by the forest of Definition 10, or the fixpoint of Definition 7. */
  public enum Evaluation {
    TOP_DOWN,
    BOTTOM_UP
  }

  /** Reads keys and values as a config file has them. A key with a dot is a domain's. */
  public static Configuration of(Map<String, String> values) {
    Reader reader = new Reader(new LinkedHashMap<>(values));
    List<String> domains = new ArrayList<>();
    for (String name : reader.take("domain", "").split(",", -1)) {
      if (!name.isBlank()) {
        domains.add(name.strip());
      }
    }
    Strategy strategy =
        new Strategy(
            reader.choice("calls", Strategy.Calls.values()),
            reader.choice("answers", Strategy.Answers.values()),
            reader.choice("call-projection", Strategy.CallProjection.values()),
            reader.choice("answer-projection", Strategy.AnswerProjection.values()),
            new Widening(
                reader.count("widen-depth", "3", Widening.DEEPEST),
                reader.count("widen-delay", "2", Integer.MAX_VALUE),
                reader.numbers(
                    "widen-thresholds", List.of(Rational.MINUS_ONE, Rational.ZERO, Rational.ONE))));
    Evaluation evaluation = reader.choice("evaluation", Evaluation.values());
    if (evaluation == Evaluation.BOTTOM_UP
        && strategy.answerProjection() == Strategy.AnswerProjection.WIDEN) {
      throw new ConfigurationException(
          "evaluation=bottom-up cannot serve answer-projection=widen; evaluate top-down");
    }
    return new Configuration(domains, evaluation, strategy, reader.rest());
  }

  /** Whether Table 2 allows answers that a program does not have. */
  public boolean mayBeUnsound(Database program) {
    for (Predicate tabled : program.tabledPredicates()) {
      if (isWidened(tabled)) {
        return true;
      }
    }
    return strategy.answerProjection() == Strategy.AnswerProjection.OVER
        || strategy.answerProjection() == Strategy.AnswerProjection.WIDEN;
  }

  /** Whether Table 2 allows answers to be missed. */
  public boolean mayBeIncomplete() {
    return (evaluation == Evaluation.TOP_DOWN
            && strategy.callProjection() == Strategy.CallProjection.UNDER)
        || strategy.answerProjection() == Strategy.AnswerProjection.UNDER;
  }

  /** Refuses, by name, a strategy that one of the domains cannot serve. */
  void checkAbilities(List<Domain> chosen) {
    require(chosen, "call-projection=", strategy.callProjection());
    require(chosen, "answer-projection=", strategy.answerProjection());
  }

  /** The same, for a predicate's own declaration. */
  public static void checkAbilities(Predicate tabled, List<Domain> chosen) {
    if (isWidened(tabled)) {
      require(chosen, "table " + tabled.indicator() + " as ", Tabling.Option.WIDEN);
    }
  }

  private static boolean isWidened(Predicate tabled) {
    return Objects.requireNonNull(tabled.tabling()).has(Tabling.Option.WIDEN);
  }

  private static void require(List<Domain> chosen, String choice, Enum<?> projection) {
    Ability needed =
        switch (projection.name()) {
          case "OVER" -> Ability.OVER_APPROXIMATION;
          case "UNDER" -> Ability.UNDER_APPROXIMATION;
          case "WIDEN" -> Ability.WIDENING;
          default -> null;
        };
    for (Domain domain : chosen.subList(Domains.TERMS + 1, chosen.size())) {
      if (needed != null && !domain.abilities().contains(needed)) {
        throw new ConfigurationException(
            "the domain "
                + domain.name()
                + " cannot serve "
                + choice
                + label(projection)
                + ": it lacks "
                + needed.label());
      }
    }
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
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
      String value = take(key, label(constants[0]));
      List<String> labels = new ArrayList<>();
      for (E constant : constants) {
        if (label(constant).equals(value)) {
          return constant;
        }
        labels.add(label(constant));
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
