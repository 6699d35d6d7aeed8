package org.tclp.cli.internal.explain;

import java.nio.file.Path;
import java.util.List;
import org.tclp.api.ConfigurationException;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Console;
import org.tclp.cli.internal.Errors;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.explain.Check;

/** Reports what is wrong with a program, and whether it is sure to finish, without running it. */
public final class CheckCommand implements Command {
  @Override
  public List<Option> options() {
    return EngineSetup.OPTIONS;
  }

  @Override
  public int run(Invocation invocation) {
    List<Path> files = invocation.arguments().files();
    if (files.isEmpty()) {
      throw new ConfigurationException("there is nothing to check; name a file");
    }
    Check check =
        Check.of(new EngineSetup(invocation).builder().read(files, Facts.read(invocation)));
    Console console = invocation.console();
    for (Check.Finding finding : check.findings()) {
      console.note(
          Errors.located(
              finding.place(), (finding.isError() ? "error: " : "warning: ") + finding.message()));
    }
    long errors = check.findings().stream().filter(Check.Finding::isError).count();
    console
        .out()
        .println("errors: " + errors + ", warnings: " + (check.findings().size() - errors));
    if (errors > 0) {
      return Exit.ERROR;
    }
    console
        .out()
        .println(
            check
                .doubt()
                .map(doubt -> "termination is not proved: " + doubt)
                .orElse(
                    "sure to finish: it is Datalog, all recursion is tabled, and any constraints are constraint-compact"));
    return Exit.OK;
  }
}
