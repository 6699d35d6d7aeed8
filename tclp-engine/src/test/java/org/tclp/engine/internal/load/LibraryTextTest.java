package org.tclp.engine.internal.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Rule;
import org.tclp.engine.internal.syntax.Operators;
import org.tclp.engine.internal.syntax.ReadTerm;
import org.tclp.engine.internal.syntax.TermReader;
import org.tclp.engine.internal.syntax.TermWriter;

class LibraryTextTest {
  static Stream<String> files() throws IOException {
    return resource("index").lines().filter(line -> line.endsWith(".pl"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void cutsAFileWhereTheParserDoes(String file) throws IOException {
    String text = resource(file);
    Map<Indicator, List<String>> cut = new HashMap<>();
    LibraryText.predicates(text)
        .forEach(
            (name, clauses) -> {
              Map<Indicator, List<String>> parsed = parse(clauses.toString());
              assertThat(parsed).containsOnlyKeys(name);
              cut.putAll(parsed);
            });
    assertThat(cut).isNotEmpty().isEqualTo(parse(text));
  }

  /** The sentences of a text, by the predicate that each defines or tables. */
  private static Map<Indicator, List<String>> parse(String text) {
    Map<Indicator, List<String>> sentences = new HashMap<>();
    TermReader reader = new TermReader("library", text, new Operators());
    for (ReadTerm read = reader.next(); read != null; read = reader.next()) {
      String written = new TermWriter(new Operators()).quoted(read.term(), 1200, variable -> "_");
      sentences.computeIfAbsent(owner(read.term()), name -> new ArrayList<>()).add(written);
    }
    return sentences;
  }

  private static Indicator owner(Term sentence) {
    if (sentence instanceof Struct directive && directive.is(":-", 1)) {
      Struct tabled = (Struct) ((Struct) directive.arg(0)).arg(0);
      return new Indicator((Atom) tabled.arg(0), (int) ((Rational) tabled.arg(1)).longValue());
    }
    return Rule.of(sentence).indicator();
  }

  private static String resource(String name) throws IOException {
    try (InputStream input = Library.class.getResourceAsStream("library/" + name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
