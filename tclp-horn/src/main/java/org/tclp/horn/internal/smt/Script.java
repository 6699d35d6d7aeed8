package org.tclp.horn.internal.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Sort;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;
import org.tclp.horn.internal.smt.Scanner.Span;

/**
 * The commands of an SMT-LIB file, up to its first {@code check-sat}. Z3's parser is shown only
 * declarations, definitions and assertions: it would carry out other commands, which can write
 * files, or skip them in silence, which would change the problem.
 */
public final class Script {
  private static final Set<String> IGNORED =
      Set.of(
          "set-logic",
          "set-info",
          "set-option",
          "get-model",
          "get-proof",
          "get-info",
          "echo",
          "get-option",
          "get-value",
          "get-assertions",
          "get-assignment",
          "get-unsat-core");
  private static final Set<String> UNSUPPORTED =
      Set.of(
          "push",
          "pop",
          "reset",
          "reset-assertions",
          "check-sat-assuming",
          "check-sat-using",
          "declare-rel",
          "declare-var",
          "rule",
          "query",
          "define-fun-rec",
          "define-funs-rec");

  private static final Set<String> QUANTIFIERS = Set.of("exists", "forall");

  /** A function's name and the sorts of its parameters and result, as the file writes them. */
  public record Declaration(String name, List<String> sorts, String result) {}

  private final Scanner scanner;

  /** The text as Z3 can read it, after the definitions of the prelude. */
  private final String text;

  private final String prelude;
  private final Map<String, Declaration> declarations = new LinkedHashMap<>();
  private final List<Span> kept = new ArrayList<>();
  private final List<Span> sorts = new ArrayList<>();
  private final List<Span> formulas = new ArrayList<>();
  private final List<Integer> assertionLines = new ArrayList<>();
  private @Nullable String unsupported;

  /**
   * Splits a text into commands.
   *
   * @throws ProgramException if it is not a sequence of SMT-LIB commands
   */
  public Script(String source, String given) {
    String original = given.startsWith("\uFEFF") ? given.substring(1) : given;
    scanner = new Scanner(source, original);
    if (original.indexOf('\0') >= 0) {
      throw scanner.error(original.indexOf('\0'), "a NUL character; this is not a text file");
    }
    takeCommands(original);
    Divisibility divisibility = new Divisibility(scanner, original, formulas);
    text = divisibility.text();
    prelude = divisibility.definitions();
  }

  private void takeCommands(String original) {
    int line = 1;
    int counted = 0;
    for (Span command : scanner.commands()) {
      List<Span> items = scanner.items(command);
      String name = items.isEmpty() ? "()" : scanner.text(items.get(0));
      if (name.equals("check-sat") || name.equals("exit")) {
        return;
      }
      for (; counted < command.start(); counted++) {
        line += original.charAt(counted) == '\n' ? 1 : 0;
      }
      take(name, command, items, line);
    }
    if (formulas.isEmpty() && unsupported == null) {
      throw scanner.error(0, "there is no assertion and no check-sat");
    }
  }

  private void take(String name, Span command, List<Span> items, int line) {
    switch (name) {
      case "assert", "define-fun", "define-const" -> {
        kept.add(command);
        formulas.add(command);
        if (name.equals("assert")) {
          assertionLines.add(line);
        }
      }
      case "declare-fun", "declare-const" -> {
        kept.add(command);
        declare(command, items, name.equals("declare-fun"));
      }
      case "define-sort" -> {
        kept.add(command);
        sorts.add(command);
      }
      case "declare-datatype", "declare-datatypes" -> unsupported = "algebraic data types";
      case "declare-sort" -> unsupported = "uninterpreted sorts";
      default -> {
        if (UNSUPPORTED.contains(name)) {
          unsupported = "the command " + name;
        } else if (!IGNORED.contains(name)) {
          throw scanner.error(command.start(), "unknown command " + name);
        }
      }
    }
  }

  private void declare(Span command, List<Span> items, boolean hasParameters) {
    if (items.size() != (hasParameters ? 4 : 3)) {
      throw scanner.error(command.start(), "expected (declare-fun NAME (SORT ...) Bool)");
    }
    List<String> parameters = new ArrayList<>();
    for (Span sort : hasParameters ? scanner.items(items.get(2)) : List.<Span>of()) {
      parameters.add(scanner.text(sort));
    }
    String name = scanner.text(items.get(1));
    String result = scanner.text(items.get(items.size() - 1));
    String symbol = name.startsWith("|") ? name.substring(1, name.length() - 1) : name;
    if (declarations.put(symbol, new Declaration(name, parameters, result)) != null) {
      throw scanner.error(items.get(1).start(), name + " is declared twice");
    }
  }

  /** What is declared, by its symbol without quoting bars. */
  public Map<String, Declaration> declarations() {
    return declarations;
  }

  /** The line on which an assertion starts. */
  int line(int assertion) {
    return assertionLines.get(assertion);
  }

  /** The assertions, as Z3 reads them. */
  BoolExpr[] parse(Smt smt) {
    if (unsupported != null) {
      throw new UnsupportedException(unsupported);
    }
    // Every command stays where it was, so that Z3's places are the file's.
    char[] shown = new char[text.length()];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = text.charAt(i) == '\n' ? '\n' : ' ';
    }
    for (Span span : kept) {
      text.getChars(span.start(), span.end(), shown, span.start());
    }
    try {
      // Z3 counts columns from 0, except on its first line.
      return smt.parse(prelude + "\n" + new String(shown));
    } catch (Z3Exception e) {
      Matcher place =
          Pattern.compile("line (\\d+) column (\\d+): (.*?)\\s*(\"\\))?\\s*(\n|$)")
              .matcher(String.valueOf(e.getMessage()));
      if (!place.find()) {
        throw e;
      }
      int line = Integer.parseInt(place.group(1)) - 1;
      throw scanner.error(line, Integer.parseInt(place.group(2)) + 1, place.group(3));
    }
  }

  /** A sort as the file writes it. */
  public Sort sort(Smt smt, String written) {
    if (written.equals("Bool")) {
      return smt.z3().getBoolSort();
    }
    String probe = "(declare-const c " + written + "\n)(assert (= c c))";
    return smt.parse(textOf(sorts) + probe)[0].getArgs()[0].getSort();
  }

  /** Whether a text defines just what is declared, with the same sorts and without a quantifier. */
  public boolean isDefinedBy(String definitions) {
    Scanner model = new Scanner("model", definitions);
    List<Declaration> defined = new ArrayList<>();
    for (Span command : model.commands()) {
      List<Span> items = model.items(command);
      if (model.tokens(items.get(4)).stream().map(model::text).anyMatch(QUANTIFIERS::contains)) {
        return false;
      }
      List<String> parameters =
          model.items(items.get(2)).stream()
              .map(pair -> model.text(model.items(pair).get(1)))
              .toList();
      defined.add(new Declaration(model.text(items.get(1)), parameters, model.text(items.get(3))));
    }
    return defined.equals(List.copyOf(declarations.values()));
  }

  /** The script with these definitions in place of its declarations. */
  public String defining(String definitions) {
    return prelude + textOf(sorts) + definitions + "\n" + textOf(formulas);
  }

  private String textOf(List<Span> commands) {
    StringBuilder joined = new StringBuilder();
    commands.forEach(span -> joined.append(text, span.start(), span.end()));
    return joined.toString();
  }
}
