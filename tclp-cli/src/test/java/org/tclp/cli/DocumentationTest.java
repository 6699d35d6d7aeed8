package org.tclp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.tclp.cli.internal.Console;

/**
 * Runs each {@code $ ./tclp} command in the {@code console} blocks of the README and the docs, and
 * compares the lines under it with what a terminal would show. Three dots stand for any lines if
 * they are alone on theirs, and otherwise for any text within the line.
 */
class DocumentationTest {
  private static final String ROOT = "../";
  private static final String PROMPT = "$ ./tclp";
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private record Example(String place, String command, List<String> shown) {}

  @TestFactory
  Stream<DynamicTest> commandsPrintWhatThePagesShow() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (Path page : pages()) {
      examples.addAll(examples(page));
    }
    assertThat(examples).isNotEmpty();
    return examples.stream().map(one -> DynamicTest.dynamicTest(one.place, () -> check(one)));
  }

  @Test
  void eachLinkLeadsToAFileAndAHeading() throws IOException {
    Pattern link = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");
    List<String> dead = new ArrayList<>();
    for (Path page : pages()) {
      String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", "");
      for (MatchResult found : link.matcher(prose).results().toList()) {
        Path target = found.group(1).isEmpty() ? page : page.resolveSibling(found.group(1));
        if (!Files.exists(target)
            || (found.group(2) != null && !anchors(target).contains(found.group(2)))) {
          dead.add(page.getFileName() + ": " + found.group());
        }
      }
    }
    assertThat(dead).isEmpty();
  }

  @Test
  void theReadmeListsEachPage() throws IOException {
    assertThat(Path.of(ROOT, "README.md"))
        .content()
        .contains(
            pages().stream()
                .filter(page -> page.startsWith(ROOT + "docs"))
                .map(page -> "(docs/" + page.getFileName() + ")")
                .toList());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> root = Files.list(Path.of(ROOT));
        Stream<Path> docs = Files.list(Path.of(ROOT, "docs"))) {
      return Stream.concat(root, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line ->
                line.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  @Test
  void onlyDotsAreElided() {
    List<String> shown = List.of("a.", "...", "time: ... ms");
    assertThat("a.\nb\nc\ntime: 12 ms\n").matches(pattern(shown));
    assertThat("a.\ntime: 1 ms\n").matches(pattern(shown));
    assertThat("ab\ntime: 1 ms\n").doesNotMatch(pattern(shown));
    assertThat("a.\ntime: 1 ms\nmore\n").doesNotMatch(pattern(shown));
  }

  private static List<Example> examples(Path page) throws IOException {
    List<Example> examples = new ArrayList<>();
    List<String> lines = Files.readAllLines(page);
    List<String> shown = new ArrayList<>();
    boolean inConsole = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.startsWith("```") || line.startsWith("$ ")) {
        inConsole = line.startsWith("```") ? line.equals("```console") : inConsole;
        shown = new ArrayList<>();
      } else {
        shown.add(line);
      }
      if (inConsole && line.startsWith(PROMPT)) {
        String place = page.getFileName() + ":" + (i + 1);
        while (line.endsWith("\\")) {
          line = line.substring(0, line.length() - 1) + lines.get(++i);
        }
        examples.add(new Example(place, line.substring(PROMPT.length()), shown));
      }
    }
    return examples;
  }

  private static void check(Example example) {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    String[] words =
        WORD.matcher(example.command)
            .results()
            .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
            .map(DocumentationTest::fromRoot)
            .toArray(String[]::new);
    Main.run(words, Console.of(InputStream.nullInputStream(), terminal, terminal, false));
    String printed = terminal.toString(StandardCharsets.UTF_8).replace(ROOT, "");
    if (!pattern(example.shown).matcher(printed.stripTrailing() + "\n").matches()) {
      assertThat(printed.lines().limit(60))
          .as(example.place + ": " + PROMPT + example.command)
          .isEqualTo(example.shown);
    }
  }

  /** The pages give paths from the root, and tests run in their module's folder. */
  private static String fromRoot(String word) {
    Matcher path = Pattern.compile("((?:[\\w-]+=)*)([\\w-]+/[\\w./-]+)").matcher(word);
    return path.matches() && Files.exists(Path.of(ROOT, path.group(2)))
        ? path.group(1) + ROOT + path.group(2)
        : word;
  }

  private static Pattern pattern(List<String> shown) {
    return Pattern.compile(
        String.join("\n", shown)
            .stripTrailing()
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*\n)?"
                        : Pattern.quote(line.stripTrailing()).replace("...", "\\E.*\\Q") + " *\n")
            .collect(Collectors.joining("", "", shown.isEmpty() ? "\n" : "")));
  }
}
