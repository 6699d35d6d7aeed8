package org.tclp.cli.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tclp.api.domain.Ability;
import org.tclp.api.domain.Domain;
import org.tclp.api.domain.Extension;
import org.tclp.api.domain.Setting;
import org.tclp.api.term.Indicator;
import org.tclp.api.term.Operator;
import org.tclp.cli.internal.Command;
import org.tclp.cli.internal.Exit;
import org.tclp.cli.internal.Invocation;
import org.tclp.cli.internal.Option;
import org.tclp.cli.internal.Output;
import org.tclp.engine.Engine;

/** Lists the domains that can be chosen. */
public final class DomainsCommand implements Command {
  @Override
  public List<Option> options() {
    return List.of(PluginOption.PLUGIN, ConfigFile.CONFIG);
  }

  @Override
  public String operands() {
    return "";
  }

  @Override
  public int run(Invocation invocation) {
    Output out = invocation.console().out();
    ClassLoader loader = PluginOption.classLoader(invocation.arguments());
    List<Extension> extensions = new ArrayList<>();
    ServiceLoader.load(Extension.class, loader).forEach(extensions::add);
    try (Engine engine = Engine.builder().classLoader(loader).build()) {
      StringJoiner text = new StringJoiner("\n");
      for (Domain domain : engine.availableDomains()) {
        boolean alwaysOn = domain == engine.domains().get(0);
        String role = alwaysOn ? " (always on)" : domain.isDefault() ? " (default)" : "";
        text.add(domain.name() + role + "\n" + describe(domain, extensions));
      }
      out.print(text.toString());
    }
    return Exit.OK;
  }

  private static String describe(Domain domain, List<Extension> extensions) {
    return "  "
        + domain.description()
        + "\n"
        + row("constraints", domain.constraints().stream().map(Indicator::toString), "  ")
        + row("operators", domain.operators().stream().map(DomainsCommand::describe), "  ")
        + row("reads facts", domain.facts().stream().map(Indicator::toString), "  ")
        + row("abilities", domain.abilities().stream().map(Ability::label), ", ")
        + domain.settings().stream()
            .map(setting -> describe(setting, extensions))
            .collect(Collectors.joining());
  }

  private static String describe(Operator operator) {
    String type = operator.type().name().toLowerCase(Locale.ROOT);
    return "op(" + operator.priority() + ", " + type + ", " + operator.name() + ")";
  }

  private static String describe(Setting setting, List<Extension> extensions) {
    List<String> values = new ArrayList<>(setting.values());
    for (Extension extension : extensions) {
      values.addAll(extension.settingValues().getOrDefault(setting.key(), List.of()));
    }
    String choices = values.isEmpty() ? "VALUE" : String.join("|", values);
    return row(
            "setting",
            "%s=%s (default %s)".formatted(setting.key(), choices, setting.defaultValue()))
        + row("", setting.description());
  }

  private static String row(String label, Stream<String> items, String separator) {
    return row(label, items.sorted().collect(Collectors.joining(separator)));
  }

  private static String row(String label, String text) {
    return text.isEmpty() ? "" : "  %-12s %s\n".formatted(label, text);
  }
}
