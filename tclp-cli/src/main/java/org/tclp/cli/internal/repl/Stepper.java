package org.tclp.cli.internal.repl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Goals;
import org.tclp.cli.internal.Output;
import org.tclp.engine.Answer;
import org.tclp.engine.Query;

/** Shows a query's answers one at a time, or all at once where nobody can press a key. */
final class Stepper {
  private final Console console;
  private final Terminal terminal;
  private final @Nullable Duration timeLimit;

  private enum Wish {
    NEXT,
    ALL,
    STOP
  }

  Stepper(Console console, Terminal terminal, @Nullable Duration timeLimit) {
    this.console = console;
    this.terminal = terminal;
    this.timeLimit = timeLimit;
  }

  boolean isInteractive() {
    return !terminal.getType().startsWith(Terminal.TYPE_DUMB);
  }

  void answer(Query query) {
    Output out = console.out();
    try (query) {
      if (timeLimit != null) {
        query.timeLimit(timeLimit);
      }
      Wish wish = isInteractive() && !query.variables().isEmpty() ? Wish.NEXT : Wish.ALL;
      boolean any = false;
      for (Answer answer : query) {
        any = true;
        out.endLine();
        out.print(Goals.sentence(answer.toString()));
        wish = !query.mayHaveMore() ? Wish.STOP : wish == Wish.NEXT ? ask() : wish;
        out.endLine();
        if (wish == Wish.STOP
            || (query.variables().isEmpty() && answer.truth() == Answer.Truth.TRUE)) {
          return;
        }
      }
      out.endLine();
      if (!any) {
        out.println("false.");
      } else if (isInteractive() && !query.variables().isEmpty()) {
        out.println("% no more answers");
      }
    }
  }

  private Wish ask() {
    Attributes before = terminal.enterRawMode();
    try {
      // Ctrl-C is then a key like any other.
      Attributes keysOnly = terminal.getAttributes();
      keysOnly.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(keysOnly);
      console.out().print("  more? ");
      console.out().flush();
      int key = terminal.reader().read();
      // An arrow key is several characters, which must not reach the next prompt.
      while (key == '\033' && terminal.reader().peek(20) >= 0) {
        terminal.reader().read();
      }
      return switch (key) {
        case ';', ' ', '\t', 'y' -> Wish.NEXT;
        case 'a' -> Wish.ALL;
        default -> Wish.STOP;
      };
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      terminal.setAttributes(before);
      console.out().print("\b \b".repeat("  more? ".length()));
    }
  }
}
