package org.tclp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Exit;

/** Runs a typical program, so that the launcher can archive the classes that a run loads. */
final class Rehearsal {
  private static final String PROGRAM =
      """
      :- table path/3, reach/2, early/2.
      path(X, Y, D) :- D1 #> 0, D2 #> 0, D #= D1 + D2, path(X, Z, D1), edge(Z, Y, D2).
      path(X, Y, D) :- edge(X, Y, D).
      edge(a, b, 50).
      edge(b, a, D) :- D #> 25, D #< 35.
      reach(X, Y) :- link(X, Y) ; reach(X, Z), reach(Z, Y).
      link(1, 2). link(2, 3). link(3, 4). link(4, 5). link(5, 6). link(6, 7). link(7, 1).
      early(at([0]), _).
      early(at([N]), T) :- link(_, N), M is N - 1, T #>= M, T #=< N * 2, early(_, U), T #> U.
      down(N, [N|T]) :- ( N > 0, integer(N) -> M is N - 1, down(M, T) ; T = [], ! ).
      ?- forall(between(1, 250, _), down(1000, _)).
      ?- reach(X, Y), Y \\= 1, X > 6.
      ?- T #< 9, early(_, T).
      ?- D #< 900, path(a, Y, D).
      """;

  private Rehearsal() {}

  /** The output is of no use, and so is the error of a domain that refuses part of the program. */
  public static void main(String[] unused) throws IOException {
    Main.prepare();
    Path file = Files.createTempFile("rehearsal", ".pl");
    try {
      for (Domain domain : ServiceLoader.load(Domain.class)) {
        // Only a domain with bounds takes numbers as this program does.
        if (domain.abilities().contains(Ability.BOUNDS)) {
          Files.writeString(file, programFor(domain));
          String[] words = {
            "run", file.toString(), "--domain", domain.name(), "--timeout", "10", "--stats"
          };
          Main.run(words, Console.ofProcess());
        }
      }
    } finally {
      Files.delete(file);
    }
    System.exit(Exit.OK);
  }

  /** A domain with a language of its own brings a program in it. */
  private static String programFor(Domain domain) throws IOException {
    try (InputStream own =
        domain.getClass().getResourceAsStream("/tclp/rehearsal/" + domain.name() + ".pl")) {
      return own == null ? PROGRAM : new String(own.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
