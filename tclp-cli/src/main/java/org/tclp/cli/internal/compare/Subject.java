package org.tclp.cli.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.data.Facts;
import org.tclp.cli.internal.run.RunCommand;
import org.tclp.cli.internal.setup.EngineSetup;
import org.tclp.cli.internal.setup.Input;
import org.tclp.cli.internal.setup.PluginOption;

/**
 * A query on a program: what the runs that are compared have in common.
 *
 * @param query as the user wrote it, without the size filled in
 */
public record Subject(Input input, String query) {
  /** Its program, query and size, as far as it has them. */
  public Map<String, String> labels() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("program", input.program());
    labels.put("query", query.replaceAll("\\s*\\n\\s*", " "));
    labels.put("size", input.size());
    labels.values().removeIf(String::isEmpty);
    return labels;
  }

  /** What asks {@code run} for it. The files come last. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    words.add(EngineSetup.QUERY + "=" + input.fill(query));
    for (Option option :
        Option.join(List.of(PluginOption.PLUGIN, RunCommand.MAX_ANSWERS), Facts.OPTIONS)) {
      input.arguments().all(option).forEach(value -> words.add(option + "=" + value));
    }
    words.add("--");
    words.addAll(input.arguments().operands());
    return words;
  }

  @Override
  public String toString() {
    return input.fill(query)
        + (input.program().isEmpty() ? "" : " in " + input.fill(input.program()));
  }
}
