package org.tclp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A query in the comments of a program, with what it must give.
 *
 * <pre>
 * %? D #&lt; 150, dist(a, Y, D)
 * %  flags: --domain rational     one run for each such line
 * %  Y = b, D = 50.               the answers, in any order; or count: N, or count: some
 * %  exit: 3                      0 unless given
 * %  says: generators: 2          a pattern that standard error must match
 * </pre>
 */
record Case(Path file, String query, String flags, List<String> lines) {
  private static final Pattern BLOCK = Pattern.compile("(?m)^%\\? (.*)\\n((?:%  .*\\n)*)");
  private static final Pattern KEYED = Pattern.compile("(flags|count|exit|says): .*");

  static List<Case> in(Path file) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (MatchResult block : BLOCK.matcher(Files.readString(file) + "\n").results().toList()) {
      List<String> lines = block.group(2).lines().map(line -> line.substring(3)).toList();
      List<String> runs = new Case(file, block.group(1), "", lines).values("flags");
      for (String flags : runs.isEmpty() ? List.of("") : runs) {
        cases.add(new Case(file, block.group(1), flags, lines));
      }
    }
    return cases;
  }

  List<String> values(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + ": "))
        .map(line -> line.substring(key.length() + 2))
        .toList();
  }

  List<String> answers() {
    return lines.stream().filter(line -> !KEYED.matcher(line).matches()).toList();
  }

  int exit() {
    return values("exit").stream().mapToInt(Integer::parseInt).findFirst().orElse(0);
  }

  @Override
  public String toString() {
    return file.getFileName() + ": " + query + " " + flags;
  }
}
