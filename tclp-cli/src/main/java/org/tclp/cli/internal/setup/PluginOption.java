package org.tclp.cli.internal.setup;

import org.tclp.cli.internal.Arguments;
import org.tclp.cli.internal.Option;
import org.tclp.engine.internal.plugin.Plugins;

/** The option that names jars from outside. */
public final class PluginOption {
  public static final Option PLUGIN =
      Option.repeated(
          "plugin",
          "JAR",
          "Load the domains, policies and libraries in a jar or a folder of classes.");

  private PluginOption() {}

  public static ClassLoader classLoader(Arguments arguments) {
    return Plugins.classLoader(arguments.all(PLUGIN));
  }
}
