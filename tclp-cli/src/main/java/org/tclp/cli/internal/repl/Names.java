package org.tclp.cli.internal.repl;

import java.util.List;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the names of predicates, commands and files. */
record Names(Workspace workspace) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (!line.line().stripLeading().startsWith(":")) {
      workspace.engine().predicates().stream()
          .map(predicate -> predicate.name().name())
          .filter(name -> name.matches("\\p{Ll}[\\p{L}\\d_]*"))
          .distinct()
          .forEach(
              name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
    } else if (line.wordIndex() == 0) {
      Prompt.COMMANDS.forEach(command -> candidates.add(new Candidate(command)));
    } else if (line.words().get(0).equals(":load")) {
      new Completers.FileNameCompleter().complete(reader, line, candidates);
    }
  }
}
