package org.tclp.engine.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tclp.api.ConfigurationException;
import org.tclp.api.domain.Domain;
import org.tclp.engine.Engine;
import org.tclp.engine.spi.Policy;

/**
 * Jars or folders of classes from outside that announce any of tclp's services, or hold Prolog
 * libraries.
 */
public final class Plugins {
  private static final String SERVICES = "META-INF/services/";

  private static final String LOADER = "plugin";

  private Plugins() {}

  /**
   * The class loader in which an engine finds what is shipped and what the jars add. One of them
   * must add something; the others may be what it depends on.
   *
   * @throws ConfigurationException if a jar cannot be read, or an engine cannot load what it adds
   */
  public static ClassLoader classLoader(List<String> jars) {
    // The launcher may have given this class to the boot loader, which has no object.
    ClassLoader shipped =
        Objects.requireNonNullElse(
            Plugins.class.getClassLoader(), ClassLoader.getSystemClassLoader());
    if (jars.isEmpty()) {
      return shipped;
    }
    URL[] urls = new URL[jars.size()];
    boolean addsSomething = false;
    for (int i = 0; i < urls.length; i++) {
      File jar = new File(jars.get(i));
      if (!jar.exists()) {
        throw refusal(jars.get(i), "no such file");
      }
      try {
        addsSomething |= addsSomething(jar.toPath());
        urls[i] = jar.toURI().toURL();
      } catch (IOException | UncheckedIOException | ProviderNotFoundException e) {
        throw refusal(jars.get(i), "it is not a jar that can be read (" + e.getMessage() + ")");
      }
    }
    String all = String.join(", ", jars);
    if (!addsSomething) {
      throw refusal(
          all,
          "it has no domain and no extension, nor anything else for tclp; name your domain's class"
              + " in its file "
              + SERVICES
              + Domain.class.getName()
              + ", or your policy's in "
              + SERVICES
              + Policy.class.getName());
    }
    ClassLoader loader = new URLClassLoader(LOADER, urls, shipped);
    try {
      Engine.builder().classLoader(loader).build().close();
    } catch (ConfigurationException e) {
      throw refusal(all, e.getMessage() + blame(e).map(fault -> "\n" + fault).orElse(""));
    }
    return loader;
  }

  /** The exception that came out of a plug-in's code, and its class and line, if one did. */
  public static Optional<String> blame(Throwable failure) {
    // The limit is for a cycle of causes.
    return Stream.concat(Stream.of(failure), Stream.of(failure.getSuppressed()))
        .flatMap(outer -> Stream.iterate(outer, Objects::nonNull, Throwable::getCause).limit(100))
        .flatMap(fault -> inPlugin(fault).stream())
        .reduce((outer, inner) -> inner);
  }

  private static Optional<String> inPlugin(Throwable fault) {
    return Stream.of(fault.getStackTrace())
        .filter(frame -> LOADER.equals(frame.getClassLoaderName()))
        .findFirst()
        .map(
            frame ->
                "%s\n    in the plugin's %s.%s (%s:%d)"
                    .formatted(
                        fault,
                        frame.getClassName(),
                        frame.getMethodName(),
                        frame.getFileName(),
                        frame.getLineNumber()));
  }

  private static boolean addsSomething(Path plugin) throws IOException {
    if (Files.isDirectory(plugin)) {
      return holdsSomething(plugin);
    }
    try (FileSystem jar = FileSystems.newFileSystem(plugin)) {
      return holdsSomething(jar.getPath("/"));
    }
  }

  private static boolean holdsSomething(Path root) throws IOException {
    for (Path service : files(root.resolve(SERVICES))) {
      if (service.getFileName().toString().startsWith("org.tclp.") && namesAClass(service)) {
        return true;
      }
    }
    return files(root.resolve("tclp/library")).stream()
        .anyMatch(file -> file.toString().endsWith(".pl"));
  }

  private static List<Path> files(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static boolean namesAClass(Path service) throws IOException {
    return new String(Files.readAllBytes(service), StandardCharsets.UTF_8)
        .lines()
        .anyMatch(line -> !line.isBlank() && !line.strip().startsWith("#"));
  }

  private static ConfigurationException refusal(String jars, String cause) {
    return new ConfigurationException("cannot use the plugin " + jars + ": " + cause);
  }
}
