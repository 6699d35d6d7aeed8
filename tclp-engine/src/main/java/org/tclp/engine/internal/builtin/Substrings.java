package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tclp.api.ProgramException;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.program.Purity;
import org.tclp.engine.internal.syntax.TextForm;

/** Joining texts, and taking them apart. Positions count characters, not Java's chars. */
final class Substrings {
  private static final int UNKNOWN = -1;

  private Substrings() {}

  static void define(Registry registry) {
    registry.define(
        "atom_concat",
        3,
        Purity.IMPURE,
        (context, args) -> concatenate(context, args, TextForm.ATOM));
    registry.define(
        "string_concat",
        3,
        Purity.IMPURE,
        (context, args) -> concatenate(context, args, TextForm.STRING));
    registry.define(
        "sub_atom", 5, Purity.IMPURE, (context, args) -> part(context, args, TextForm.ATOM));
    registry.define(
        "sub_string", 5, Purity.IMPURE, (context, args) -> part(context, args, TextForm.STRING));
    registry.function("atomic_list_concat", 2, Purity.MODED, args -> Atom.of(join(args[0], "")));
    registry.define("atomic_list_concat", 3, Purity.IMPURE, Substrings::joinOrSplit);
    registry.function("split_string", 4, Purity.MODED, Substrings::splitString);
  }

  private static boolean concatenate(Context context, Term[] args, TextForm form) {
    if (!(args[0] instanceof Var || args[1] instanceof Var)) {
      String joined = Texts.loose(args[0]) + Texts.loose(args[1]);
      return args[2] instanceof Var
          ? context.unify(args[2], form.of(joined))
          : joined.equals(Texts.loose(args[2]));
    }
    String whole = Texts.loose(args[2]);
    if (!(args[0] instanceof Var)) {
      String front = Texts.loose(args[0]);
      return whole.startsWith(front)
          && context.unify(args[1], form.of(whole.substring(front.length())));
    }
    if (!(args[1] instanceof Var)) {
      String back = Texts.loose(args[1]);
      return whole.endsWith(back)
          && context.unify(args[0], form.of(whole.substring(0, whole.length() - back.length())));
    }
    int size = Texts.length(whole);
    return context.unifyWithEach(
        Struct.of("-", args[0], args[1]),
        IntStream.rangeClosed(0, size)
            .mapToObj(
                at ->
                    Struct.of(
                        "-",
                        form.of(slice(whole, size, 0, at)),
                        form.of(slice(whole, size, at, size - at))))
            .iterator());
  }

  private static boolean part(Context context, Term[] args, TextForm form) {
    String whole = Texts.loose(args[0]);
    int size = Texts.length(whole);
    String wanted = args[4] instanceof Var ? null : Texts.loose(args[4]);
    int before = known(args[1]);
    int length = wanted == null ? known(args[2]) : Texts.length(wanted);
    int after = known(args[3]);
    if ((long) Math.max(before, 0) + Math.max(length, 0) + Math.max(after, 0) > size) {
      return false;
    }
    int last = size - Math.max(length, 0) - Math.max(after, 0);
    IntStream starts =
        before != UNKNOWN
            ? IntStream.of(before)
            : IntStream.rangeClosed(length != UNKNOWN && after != UNKNOWN ? last : 0, last);
    Stream<Term> parts =
        starts
            .boxed()
            .flatMap(
                start -> {
                  int longest = size - start - Math.max(after, 0);
                  IntStream lengths =
                      length != UNKNOWN
                          ? IntStream.of(length)
                          : IntStream.rangeClosed(after != UNKNOWN ? longest : 0, longest);
                  return lengths
                      .filter(
                          taken ->
                              wanted == null || wanted.equals(slice(whole, size, start, taken)))
                      .mapToObj(
                          taken ->
                              Struct.of(
                                  "part",
                                  Rational.of(start),
                                  Rational.of(taken),
                                  Rational.of((long) size - start - taken),
                                  wanted == null
                                      ? form.of(slice(whole, size, start, taken))
                                      : args[4]));
                });
    return context.unifyWithEach(
        Struct.of("part", Arrays.copyOfRange(args, 1, args.length)), parts.iterator());
  }

  private static int known(Term position) {
    return position instanceof Var ? UNKNOWN : Arguments.count(position);
  }

  /** Part of a text that has {@code size} characters. */
  private static String slice(String text, int size, int start, int length) {
    if (size == text.length()) {
      return text.substring(start, start + length);
    }
    int from = text.offsetByCodePoints(0, start);
    return text.substring(from, text.offsetByCodePoints(from, length));
  }

  private static String join(Term list, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (Term element : Terms.elements(list)) {
      joined.add(Texts.atomic(element));
    }
    return joined.toString();
  }

  private static boolean joinOrSplit(Context context, Term[] args) {
    String separator = Texts.atomic(args[1]);
    if (args[2] instanceof Var || Terms.variables(args[0]).isEmpty()) {
      String joined = join(args[0], separator);
      return args[2] instanceof Var
          ? context.unify(args[2], Atom.of(joined))
          : joined.equals(Texts.atomic(args[2]));
    }
    if (separator.isEmpty()) {
      throw ProgramException.domain("non_empty_atom", args[1]);
    }
    String[] parts = Texts.atomic(args[2]).split(Pattern.quote(separator), -1);
    return context.unify(args[0], Terms.list(Arrays.stream(parts).map(Atom::of).toList()));
  }

  /** A separator that is also padding is stripped with the padding, so a run of them is one. */
  private static Term splitString(Term[] args) {
    int[] text = Texts.any(args[0]).codePoints().toArray();
    String separators = Texts.any(args[1]);
    String padding = Texts.any(args[2]);
    int end = text.length;
    while (end > 0 && padding.indexOf(text[end - 1]) >= 0) {
      end--;
    }
    List<Term> fields = new ArrayList<>();
    for (int start = 0; start <= end; ) {
      while (start < end && padding.indexOf(text[start]) >= 0) {
        start++;
      }
      int stop = start;
      while (stop < end && separators.indexOf(text[stop]) < 0) {
        stop++;
      }
      int trimmed = stop;
      while (trimmed > start && padding.indexOf(text[trimmed - 1]) >= 0) {
        trimmed--;
      }
      fields.add(new Text(new String(text, start, trimmed - start)));
      start = stop + 1;
    }
    return Terms.list(fields);
  }
}
