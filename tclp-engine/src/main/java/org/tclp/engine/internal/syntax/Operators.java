package org.tclp.engine.internal.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Operator;

/** The operator table of one engine. */
public final class Operators {
  private final Map<String, Operator> prefix = new LinkedHashMap<>();
  private final Map<String, Operator> infix = new LinkedHashMap<>();
  private final Map<String, Operator> postfix = new LinkedHashMap<>();

  private final List<Operator> retired = new ArrayList<>();
  private Function<String, @Nullable String> advice = name -> null;

  /** The table of SWI-Prolog, with the relations of constraints. */
  public Operators() {
    defineAll(1200, Operator.Type.XFX, ":- --> =>");
    defineAll(1200, Operator.Type.FX, ":- ?-");
    defineAll(
        1150, Operator.Type.FX, "dynamic discontiguous initialization meta_predicate multifile");
    defineAll(1150, Operator.Type.FX, "module_transparent public volatile thread_local table");
    defineAll(1150, Operator.Type.FX, "thread_initialization");
    defineAll(1105, Operator.Type.XFY, "|");
    defineAll(1100, Operator.Type.XFY, ";");
    defineAll(1050, Operator.Type.XFY, "-> *->");
    defineAll(1000, Operator.Type.XFY, ",");
    defineAll(900, Operator.Type.FY, "\\+ tnot");
    defineAll(800, Operator.Type.XFX, ":=");
    defineAll(760, Operator.Type.YFX, "#<==>");
    defineAll(750, Operator.Type.XFY, "#==>");
    defineAll(750, Operator.Type.YFX, "#<==");
    defineAll(740, Operator.Type.YFX, "#\\/");
    defineAll(730, Operator.Type.YFX, "#\\");
    defineAll(720, Operator.Type.YFX, "#/\\");
    defineAll(710, Operator.Type.FY, "#\\");
    defineAll(
        700,
        Operator.Type.XFX,
        "< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is");
    defineAll(700, Operator.Type.XFX, ">:< :< #= #\\= #< #=< #> #>= .=. .<>. .<. .=<. .>. .>=.");
    defineAll(600, Operator.Type.XFY, ":");
    defineAll(500, Operator.Type.YFX, "+ - /\\ \\/");
    defineAll(400, Operator.Type.YFX, "* / // mod rdiv << >> rem div xor");
    defineAll(200, Operator.Type.XFX, "**");
    defineAll(200, Operator.Type.XFY, "^");
    defineAll(200, Operator.Type.FY, "- + \\");
  }

  private void defineAll(int priority, Operator.Type type, String names) {
    for (String name : names.split(" ", -1)) {
      define(new Operator(priority, type, name));
    }
  }

  /** Replaces the operator of that name and position. Priority 0 removes it. */
  public Operator define(Operator operator) {
    Map<String, Operator> table =
        switch (operator.type()) {
          case FX, FY -> prefix;
          case XFX, XFY, YFX -> infix;
          case XF, YF -> postfix;
        };
    Operator old =
        operator.priority() == 0
            ? table.remove(operator.name())
            : table.put(operator.name(), operator);
    return old != null ? old : new Operator(0, operator.type(), operator.name());
  }

  /** Puts back what a module's operator has hidden. One that was new is kept in reserve. */
  public void restore(Operator hidden) {
    Operator own = define(hidden);
    if (hidden.priority() == 0 && own.priority() > 0) {
      retired.add(own);
    }
  }

  /** Defines again the operators of modules that have those names. False if there are none. */
  boolean revive(Predicate<String> isNamed) {
    List<Operator> needed =
        retired.stream().filter(operator -> isNamed.test(operator.name())).toList();
    needed.forEach(this::define);
    return retired.removeAll(needed);
  }

  /** Sets who knows where a name that is missing can be had. */
  public void adviseWith(Function<String, @Nullable String> adviser) {
    advice = adviser;
  }

  /** How to get an operator or a predicate of that name from a library, or null. */
  public @Nullable String adviceOn(String name) {
    return advice.apply(name);
  }

  /** Every operator, for {@code current_op/3}. */
  public List<Operator> all() {
    List<Operator> all = new ArrayList<>(prefix.values());
    all.addAll(infix.values());
    all.addAll(postfix.values());
    return all;
  }

  /**
   * The words that Ciao and XSB declare things with are operators in directives only, so that other
   * programs keep them as plain names.
   */
  @Nullable Operator prefix(String name, boolean inDirective) {
    Operator operator = prefix.get(name);
    if (operator != null || !inDirective) {
      return operator;
    }
    return switch (name) {
      case "agg_entail",
          "agg_join",
          "import",
          "export",
          "local",
          "index",
          "mode",
          "data",
          "concurrent",
          "use_subsumptive_tabling",
          "use_variant_tabling" ->
          new Operator(1150, Operator.Type.FX, name);
      default -> null;
    };
  }

  @Nullable Operator infix(String name, boolean inDirective) {
    Operator operator = infix.get(name);
    return operator == null && inDirective && name.equals("from")
        ? new Operator(1100, Operator.Type.XFX, name)
        : operator;
  }

  @Nullable Operator postfix(String name) {
    return postfix.get(name);
  }

  boolean isOperator(String name) {
    return prefix.containsKey(name) || infix.containsKey(name) || postfix.containsKey(name);
  }

  /** The highest priority that the operand on the left may have. */
  static int leftPriority(Operator operator) {
    return operator.priority()
        - (operator.type() == Operator.Type.YFX || operator.type() == Operator.Type.YF ? 0 : 1);
  }

  /** The highest priority that the operand on the right may have. */
  static int rightPriority(Operator operator) {
    return operator.priority()
        - (operator.type() == Operator.Type.XFY || operator.type() == Operator.Type.FY ? 0 : 1);
  }
}
