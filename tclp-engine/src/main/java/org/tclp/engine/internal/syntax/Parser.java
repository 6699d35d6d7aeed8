package org.tclp.engine.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Operator;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.engine.internal.syntax.Token.Kind;

/**
 * Builds one term from its tokens, by operator precedence. The unfinished terms around the one in
 * hand are a chain of frames, so depth costs no Java stack.
 */
final class Parser {

  private static final int MAX_PRIORITY = 1200;
  private static final Atom CURLY = Atom.of("{}");

  private enum Shape {
    CLAUSE,
    OPERATOR,
    PARENTHESES,
    ARGUMENTS,
    LIST,
    LIST_TAIL,
    BRACES
  }

  /**
   * A term that waits for its next part.
   *
   * @param opener the operator, functor or bracket
   * @param firstPart where its finished parts begin in {@link #parts}
   * @param priority what it will have itself
   * @param limit the highest priority of its next part
   * @param separated whether a comma or a bar ends that part
   */
  private record Frame(
      Shape shape,
      Token opener,
      int start,
      int firstPart,
      int priority,
      int limit,
      boolean separated,
      @Nullable Frame outer) {}

  private final List<Token> tokens;
  private final Source source;
  private final Operators operators;
  private final TextForm doubleQuotes;
  private final boolean directive;
  private final ReadTerm result;
  private final List<Term> parts = new ArrayList<>();
  private Frame frame;
  private int next;

  // The finished term in hand.
  private @Nullable Term term;
  private int termStart;
  private int termPriority;

  Parser(List<Token> tokens, Source source, Operators operators, TextForm doubleQuotes) {
    Token first = tokens.get(0);
    this.tokens = tokens;
    this.source = source;
    this.operators = operators;
    this.doubleQuotes = doubleQuotes;
    this.directive = first.kind() == Kind.NAME && first.name().equals(":-");
    this.result = new ReadTerm(source, first.start(), tokens.size());
    this.frame = new Frame(Shape.CLAUSE, first, first.start(), 0, 0, MAX_PRIORITY, false, null);
  }

  ReadTerm parse() {
    while (true) {
      Term operand = term;
      if (operand == null) {
        begin(tokens.get(next++));
      } else if (!applyOperator(operand)) {
        if (frame.shape == Shape.CLAUSE) {
          if (!tokens.get(next).endsClause()) {
            throw unexpected(tokens.get(next));
          }
          return result;
        }
        parts.add(operand);
        term = null;
        continueFrame();
      }
    }
  }

  private void begin(Token token) {
    int start = token.start();
    switch (token.kind()) {
      case NAME, QUOTED_NAME -> beginWithName(token);
      case VARIABLE -> hold(result.variable(token.name()), start, 0);
      case NUMBER, CODES -> hold(token.value(), start, 0);
      case STRING -> hold(doubleQuotes.of(((Text) token.value()).value()), start, 0);
      case OPEN -> open(Shape.PARENTHESES, token);
      case OPEN_LIST -> beginBracket(token, Shape.LIST, Kind.CLOSE_LIST, Atom.NIL);
      case OPEN_CURLY -> beginBracket(token, Shape.BRACES, Kind.CLOSE_CURLY, CURLY);
      default ->
          throw source.error(
              placeOfGap(token),
              token.endsClause() ? "end_of_clause" : "cannot_start_term",
              "a term is missing before "
                  + describe(token)
                  + "; add it, or remove what comes before");
    }
  }

  private void beginBracket(Token token, Shape shape, Kind closer, Atom empty) {
    if (tokens.get(next).kind() == closer) {
      beginWithName(new Token(Kind.QUOTED_NAME, empty, token.start(), tokens.get(next++).end()));
    } else {
      open(shape, token);
    }
  }

  private void beginWithName(Token token) {
    Token following = tokens.get(next);
    if (isFunctor(next - 1)) {
      next++;
      if (tokens.get(next).kind() == Kind.CLOSE) {
        next++;
        hold(new Struct((Atom) token.value()), token.start(), 0);
      } else {
        open(Shape.ARGUMENTS, token);
      }
      return;
    }
    boolean bare = token.kind() == Kind.NAME;
    if (bare
        && following.kind() == Kind.NUMBER
        && following.start() == token.end()
        && token.name().equals("-")) {
      next++;
      hold(Numerals.negate((Num) following.value()), token.start(), 0);
      return;
    }
    Operator prefix = bare ? operators.prefix(token.name(), directive) : null;
    if (prefix != null && hasOperand(prefix)) {
      // Like SWI-Prolog, take X = \+a although the operator's priority is too high there.
      int limit = Math.min(Operators.rightPriority(prefix), frame.limit);
      openOperator(token, token.start(), Math.min(prefix.priority(), frame.limit), limit);
    } else if (bare && token.name().equals("$") && isPlainName(following)) {
      // SWI-Prolog's $goal. This is no operator, so that every other text reads as without it.
      openOperator(token, token.start(), 0, 0);
    } else {
      hold(token.value(), token.start(), 0);
    }
  }

  /**
   * Whether a prefix operator is applied, or is a plain atom. Names that could be infix operators
   * may follow it; they alternate as operands and operators, so their count decides.
   */
  private boolean hasOperand(Operator prefix) {
    // In [table-1] the operator has no room for an operand, so the minus is infix.
    boolean cramped = prefix.priority() > (frame.separated ? 999 : Math.max(frame.limit, 999));
    int index = next;
    while (tokens.get(index).kind() == Kind.NAME && !isFunctor(index)) {
      String name = tokens.get(index).name();
      boolean startsOperand =
          operators.prefix(name, directive) != null && !(cramped && index == next);
      if (startsOperand || operators.infix(name, directive) == null || index - next > 2) {
        break;
      }
      index++;
    }
    return tokens.get(index).startsTerm() == ((index - next) % 2 == 0);
  }

  private boolean isPlainName(Token token) {
    return token.isName()
        && operators.infix(token.name(), directive) == null
        && operators.postfix(token.name()) == null;
  }

  private boolean isFunctor(int index) {
    Token following = tokens.get(index + 1);
    return following.kind() == Kind.OPEN && following.start() == tokens.get(index).end();
  }

  private boolean applyOperator(Term left) {
    Token token = tokens.get(next);
    boolean punctuation = token.kind() == Kind.COMMA || token.kind() == Kind.BAR;
    if (punctuation ? frame.separated : !token.isName()) {
      return false;
    }
    Operator infix = operators.infix(token.name(), directive);
    Operator postfix = operators.postfix(token.name());
    if (infix != null && fits(infix) && (postfix == null || tokens.get(next + 1).startsTerm())) {
      next++;
      openOperator(token, termStart, infix.priority(), Operators.rightPriority(infix));
      parts.add(left);
      term = null;
      return true;
    }
    if (postfix != null && fits(postfix)) {
      next++;
      hold(new Struct((Atom) token.value(), left), termStart, postfix.priority());
      return true;
    }
    return false;
  }

  private boolean fits(Operator operator) {
    return operator.priority() <= frame.limit && termPriority <= Operators.leftPriority(operator);
  }

  /** Goes on with the innermost frame, whose latest part has ended. */
  private void continueFrame() {
    if (frame.shape == Shape.OPERATOR) {
      close(new Struct((Atom) frame.opener.value(), takeParts()));
      return;
    }
    Token token = tokens.get(next);
    if (token.kind() == Kind.COMMA
        && (frame.shape == Shape.ARGUMENTS || frame.shape == Shape.LIST)) {
      next++;
    } else if (token.kind() == Kind.BAR && frame.shape == Shape.LIST) {
      next++;
      frame =
          new Frame(
              Shape.LIST_TAIL,
              frame.opener,
              frame.start,
              frame.firstPart,
              0,
              MAX_PRIORITY,
              true,
              frame.outer);
    } else if (token.kind() == closer()) {
      next++;
      Term[] found = takeParts();
      int last = found.length - 1;
      close(
          switch (frame.shape) {
            case ARGUMENTS -> new Struct((Atom) frame.opener.value(), found);
            case BRACES -> new Struct(CURLY, found);
            case LIST -> Terms.list(Arrays.asList(found));
            case LIST_TAIL -> Terms.list(Arrays.asList(found).subList(0, last), found[last]);
            default -> found[0];
          });
    } else {
      throw unexpected(token);
    }
  }

  private Kind closer() {
    return switch (frame.shape) {
      case LIST, LIST_TAIL -> Kind.CLOSE_LIST;
      case BRACES -> Kind.CLOSE_CURLY;
      default -> Kind.CLOSE;
    };
  }

  private Term[] takeParts() {
    Term[] taken = new Term[parts.size() - frame.firstPart];
    for (int i = taken.length - 1; i >= 0; i--) {
      taken[i] = parts.remove(parts.size() - 1);
    }
    return taken;
  }

  private void open(Shape shape, Token opener) {

    boolean separated = shape == Shape.ARGUMENTS || shape == Shape.LIST;
    frame =
        new Frame(shape, opener, opener.start(), parts.size(), 0, MAX_PRIORITY, separated, frame);
  }

  private void openOperator(Token operator, int start, int priority, int limit) {
    frame =
        new Frame(
            Shape.OPERATOR, operator, start, parts.size(), priority, limit, frame.separated, frame);
  }

  private void close(Term finished) {
    hold(finished, frame.start, frame.priority);
    frame = Objects.requireNonNull(frame.outer);
  }

  private void hold(Term finished, int start, int priority) {
    term = finished;
    termStart = start;
    termPriority = priority;
    result.add(finished, start);
  }

  /** The error for a token that cannot follow a finished term. */
  private ProgramException unexpected(Token token) {
    String found = describe(token);
    Token previous = tokens.get(next - 1);
    String elsewhere =
        token.isName() && !operators.isOperator(token.name())
            ? operators.adviceOn(token.name())
            : null;
    String advice;
    if (token.isName() && operators.infix(token.name(), directive) != null) {
      return source.error(
          token.start(),
          "operator_clash",
          "the priority of "
              + found
              + " clashes with an operator before it; add parentheses, or a missing comma or full stop");
    } else if (elsewhere != null) {
      advice = elsewhere;
    } else if (token.kind() == Kind.OPEN && previous.isName()) {
      advice = "remove the space between " + describe(previous) + " and its (";
    } else if (token.kind() == Kind.OPEN && previous.kind() == Kind.VARIABLE) {
      advice = "a name with arguments must start with a lower-case letter, or be in quotes";
    } else if (token.kind() == Kind.NAME && Characters.isSymbol(token.name().codePointAt(0))) {
      advice = found + " is not an operator; " + operatorAdvice(token.name());
    } else if (token.startsTerm()) {
      advice = "add a comma, an operator or a full stop before " + found;
    } else if (frame.shape == Shape.CLAUSE) {
      advice = found + " closes nothing; remove it, or add the opening bracket";
    } else {
      Kind closer = closer();
      Place opened = source.place(frame.start);
      advice =
          "add "
              + (closer == Kind.CLOSE ? ")" : closer == Kind.CLOSE_LIST ? "]" : "}")
              + " before "
              + found
              + ", to close what starts at line "
              + opened.line()
              + ", column "
              + opened.column();
    }
    return source.error(placeOfGap(token), "operator_expected", advice);
  }

  private static String operatorAdvice(String name) {
    return switch (name) {
      case "<=", "#<=", ".<=." -> "write " + name.replace("<=", "=<");
      case "." -> "put a space or a new line after a full stop";
      default -> "put a space between two operators, or declare it with op/3";
    };
  }

  /** What is missing at the end of the text belongs just after the last token. */
  private int placeOfGap(Token token) {
    boolean atEnd = token.kind() == Kind.END_OF_TEXT && tokens.size() > 1;
    return atEnd ? tokens.get(tokens.size() - 2).end() : token.start();
  }

  private static String describe(Token token) {
    return switch (token.kind()) {
      case FULL_STOP -> "the full stop";
      case END_OF_TEXT -> "the end";
      case COMMA -> "the comma";
      case OPEN -> "(";
      case CLOSE -> ")";
      case OPEN_LIST -> "[";
      case CLOSE_LIST -> "]";
      case OPEN_CURLY -> "{";
      case CLOSE_CURLY -> "}";
      default -> Terms.sketch(token.value());
    };
  }
}
