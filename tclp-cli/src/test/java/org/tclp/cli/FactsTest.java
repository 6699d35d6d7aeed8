package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactsTest {
  private static final String ROADS = "X = 'Zürich', Y = 2469r2.\nX = 'St. Gallen', Y = -3.\n";

  @TempDir Path folder;

  private Tclp load(String text, String charset, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text, Charset.forName(charset));
    List<String> words = new ArrayList<>(List.of("run", "--facts", "t=" + file, "-q", "t(X, Y)"));
    words.addAll(List.of(flags));
    return Tclp.run(words.toArray());
  }

  private Tclp load(String text) throws IOException {
    return load(text, "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town,km\nZürich,1234.5\nSt. Gallen,-3\n",
        "Zürich,1234.5\nSt. Gallen,-3",
        "\uFEFFtown,km\r\nZürich,1234.50\r\n\r\n,\r\nSt. Gallen,-3\r\n",
        "town;km\nZürich;1234,5\nSt. Gallen;-3\n",
        "sep=;\ntown;km\nZürich;1.234,5\nSt. Gallen;\u22123\n",
        "town\tkm\nZürich\t1.2345E+3\nSt. Gallen\t-3\n",
        "\"town\", \"km\"\n\"Zürich\", \"1,234.5\"\n St. Gallen\u00A0, -3\n",
        ",town,km,\n,Zu\u0308rich,1 234.5,\n,St. Gallen,-3,\n"
      })
  void readsTablesAsTheyAreSaved(String text) throws IOException {
    assertThat(load(text)).isEqualTo(new Tclp(0, ROADS, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void readsOtherEncodings(String charset) throws IOException {
    assertThat(load("town,km\nZürich,1234.5\nSt. Gallen,-3\n", charset).out()).isEqualTo(ROADS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Roads\n", "Roads,\n,\n", "Roads\n2024\n\n"})
  void skipsATitleAndSaysSo(String title) throws IOException {
    Tclp result = load(title + "town,km\nZürich,1234.5\nSt. Gallen,-3\n");
    assertThat(result.out()).isEqualTo(ROADS);
    assertThat(result.err()).contains("t.csv:1:1: warning", "title");
  }

  @Test
  void skipsCommentsAboveATableWithoutAHeader() throws IOException {
    String text = "# A graph\n# Nodes: 3\n1\t2\n2\t3\n3\t1\n";
    for (Tclp result : List.of(load(text), load(text, "UTF-8", "--header=no"))) {
      assertThat(result.lines()).containsExactly("X = 1, Y = 2.", "X = 2, Y = 3.", "X = 3, Y = 1.");
      assertThat(result.err()).contains("t.csv:1:1: warning: skipping the comments");
    }
    assertThat(load("#a,\n#b,2\n#c,3\n", "UTF-8", "--header=no").lines()).hasSize(3);
  }

  @Test
  void refusesACodePageThatItWouldGarble() throws IOException {
    assertThat(load("town,km\nМосква,1\n", "windows-1251").err()).contains("save it in UTF-8");
  }

  @Test
  void numbersAreExactAndCodesStayText() throws IOException {
    assertThat(load("a,b\n007,0.1\n'12,123456789012345678901234567890\n,1r3\n").lines())
        .containsExactly(
            "X = '007', Y = 1r10.",
            "X = '12', Y = 123456789012345678901234567890.",
            "X = '', Y = 1r3.");
  }

  @Test
  void aDoubtfulHeaderIsNamedAndCanBeSettled() throws IOException {
    String text = "ann,paris\nbob,rome\n";
    assertThat(load(text).err()).contains("t.csv:1:1", "--header no");
    assertThat(load(text, "UTF-8", "--header", "t=no").lines()).hasSize(2);
    assertThat(load(text, "UTF-8", "--header", "yes"))
        .isEqualTo(new Tclp(0, "X = bob, Y = rome.\n", ""));
    assertThat(load("ann,bob\nbob,eve\n").lines()).hasSize(2);
    assertThat(load("from,to\n", "UTF-8", "--header", "yes").out()).isEqualTo("false.\n");
  }

  @Test
  void aDoubtfulNumberIsRefusedAndCanBeSettled() throws IOException {
    String text = "a;b\nx;1.234\n";
    assertThat(load(text).err()).contains("t.csv:2:1: error", "'1.234'", "--decimal");
    assertThat(load(text, "UTF-8", "--decimal", "comma").out()).isEqualTo("X = x, Y = 1234.\n");
    assertThat(load(text, "UTF-8", "--decimal", "point").out()).isEqualTo("X = x, Y = 617r500.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b/x,1/y,2,3/z,4  | 1 | :3:1: error: this row has 3 cells
          a,b/x,1/y/z,4      | 1 | :3:1: error: this row has 1 cell
          a,b/x,1/"y,2/z,4   | 1 | :3:1: error: a quoted cell is not closed
          a;b/x;1,5/y;2.5    | 1 | :3:1: error: '2.5' is not a number with a decimal comma
          //                 | 1 | has no rows
          a,b/x,1/y,2/z,none | 0 | :4:1: warning: 'none' in column 2 is read as text
          a,b/x,5%/y,7%      | 0 | :2:1: warning: '5%' in column 2 is read as text
          a,b/x,1/y,/z,3     | 0 | :3:1: warning: the empty cell in column 2
          source,target/source,a/a,target | 0 | :1:1: warning: taking this row as data
          101 102/102 103    | 0 | :1:1: warning: taking spaces to part the cells
          1 2/3 4 5/6 7      | 1 | :2:1: error: this row has 3 cells
          a,b/x,1/Total,1    | 0 | :3:1: warning: this row looks like a total
          a,b/x,1/a,b/y,2    | 0 | :3:1: warning: skipping the header
          """)
  void namesTheLineAndTheCause(String rows, int exit, String message) throws IOException {
    Tclp result = load(rows.replace('/', '\n'));
    assertThat(result.err()).contains(message);
    assertThat(result.exit()).isEqualTo(exit);
  }

  @Test
  void spacesPartColumnsUnlessTheyAreInsideOne() throws IOException {
    assertThat(load("101 102\n").out()).isEqualTo("X = 101, Y = 102.\n");
    assertThat(load("# an edge list\nfrom to\n 1   20\n20  300 \n"))
        .isEqualTo(new Tclp(0, "X = 1, Y = 20.\nX = 20, Y = 300.\n", ""));
    assertThat(load("a \"b c\"\n", "UTF-8", "--separator=space", "--header=no").out())
        .isEqualTo("X = a, Y = 'b c'.\n");
    assertThat(oneColumn("1 000\n2 500\n").lines()).containsExactly("X = 1000.", "X = 2500.");
    assertThat(oneColumn("New York\nSan Jose\n").lines())
        .containsExactly("X = 'New York'.", "X = 'San Jose'.");
    assertThat(oneColumn("1 000\n2 500\n").err()).contains("--separator space");
  }

  private Tclp oneColumn(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), text);
    return Tclp.run("run", "--facts", "t=" + file, "--header=no", "-q", "t(X)");
  }

  @Test
  void whatIsWrittenAsCsvReadsBack() throws IOException {
    String goal = "member(X, [-1r3, '-1r3', 1r3, -5r2, -7, '12'])";
    String csv = Tclp.run("run", "--format=csv", "-q", goal).out();
    assertThat(load(csv).out().replace(", Y = ''", ""))
        .isEqualTo(Tclp.run("run", "-q", goal).out());
  }

  @Test
  void checkAndAnalyseSeeTheRows() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("p.pl"),
            ":- table r/2.\nr(X, Y) :- t(X, Y).\nr(X, Y) :- r(X, Z), t(Z, Y).\n");
    String facts = "--facts=t=" + Files.writeString(folder.resolve("t.csv"), "1,2\n2,3\n");
    assertThat(Tclp.run("check", program).exit()).isEqualTo(1);
    assertThat(Tclp.run("check", program, facts).out())
        .contains("errors: 0, warnings: 0", "sure to finish");
    Tclp analysis = Tclp.run("analyse", program, facts, "--entry=r(_, _)", "--norm=none");
    Files.writeString(program, "t(1, 2). t(2, 3).", StandardOpenOption.APPEND);
    assertThat(analysis.lines())
        .containsExactlyInAnyOrderElementsOf(
            Tclp.run("analyse", program, "--entry=r(_, _)", "--norm=none").lines());
    assertThat(analysis.out()).contains("ground");
  }

  @Test
  void aProgramAddsToTheRows() throws IOException {
    Path program = Files.writeString(folder.resolve("p.pl"), ":- dynamic t/2.\nt(z, 3).\n");
    assertThat(load("x,1\n", "UTF-8", program.toString()).lines())
        .containsExactly("X = x, Y = 1.", "X = z, Y = 3.");
  }
}
