package org.tclp.cli;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.tclp.cli.internal.Console;

/**
 * Packs the shipped jars into one of classes and one of resources, since a search for services
 * opens every jar. The launcher gives those to the boot loader, which is the quickest. On the way,
 * {@link Lambdas} get their classes. Jars that a user has added stay on the class path.
 */
final class Bundle {
  /** A larger jar holds native code, which is slow to copy. */
  private static final long MOST_BYTES = 8 << 20;

  private static final List<String> RUN_AT_THE_START = List.of("org/tclp/", "com/google/inject/");

  /**
   * Tells Java 17 that the classes hold no resource, so that it need not list them at each start.
   */
  private static final String INDEX = "JarIndex-Version: 1.0\n\nclasses.jar\n";

  private Bundle() {}

  /**
   * Packs this JVM's jars into the folder that is named. Prints the boot path and the class path.
   */
  public static void main(String[] words) throws IOException {
    String[] jars = System.getProperty("java.class.path").split(File.pathSeparator, -1);
    Console console = Console.ofProcess();
    for (List<Path> path :
        pack(Stream.of(jars).map(Path::of).toList(), shipped(), Path.of(words[0]))) {
      console
          .out()
          .println(
              path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
    console.out().flush();
  }

  /** The build lists the jars that this one depends on. */
  private static Set<String> shipped() throws IOException {
    try (InputStream list =
        Objects.requireNonNull(Bundle.class.getResourceAsStream("shipped.txt"))) {
      String paths = new String(list.readAllBytes(), StandardCharsets.UTF_8);
      return Set.copyOf(List.of(paths.split("[:/]", -1)));
    }
  }

  /**
   * Gives the shipped jars, with the two new ones for those that they hold, and then the others.
   */
  static List<List<Path>> pack(List<Path> jars, Set<String> shipped, Path folder)
      throws IOException {
    List<Path> boot =
        new ArrayList<>(List.of(folder.resolve("resources.jar"), folder.resolve("classes.jar")));
    List<Path> added = new ArrayList<>();
    Map<String, byte[]> classes = new TreeMap<>();
    Map<String, byte[]> resources = new TreeMap<>();
    long newest = 0;
    for (Path jar : new TreeSet<>(jars)) {
      String name = String.valueOf(jar.getFileName());
      if (!shipped.contains(name) && !name.startsWith("tclp-cli-")) {
        added.add(jar);
      } else if (Files.size(jar) > MOST_BYTES) {
        boot.add(jar);
      } else {
        read(jar, classes, resources);
        newest = Math.max(newest, Files.getLastModifiedTime(jar).toMillis());
      }
    }
    Lambdas.expand(classes, RUN_AT_THE_START);
    resources.put("META-INF/INDEX.LIST", INDEX.getBytes(StandardCharsets.UTF_8));
    replace(boot.get(0), resources, FileTime.fromMillis(newest));
    replace(boot.get(1), classes, FileTime.fromMillis(newest));
    return List.of(boot, added);
  }

  /** A class-data archive holds for one time and size, and two first runs may both pack. */
  private static void replace(Path jar, Map<String, byte[]> contents, FileTime time)
      throws IOException {
    Path draft = Path.of(jar + "." + ProcessHandle.current().pid());
    try {
      write(contents, draft);
      Files.setLastModifiedTime(draft, time);
      Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void read(Path path, Map<String, byte[]> classes, Map<String, byte[]> resources)
      throws IOException {
    try (ZipFile jar = new ZipFile(path.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        boolean isService = name.startsWith("META-INF/services/");
        if (!entry.isDirectory() && (isService || !name.startsWith("META-INF/"))) {
          (name.endsWith(".class") ? classes : resources)
              .merge(
                  name,
                  jar.getInputStream(entry).readAllBytes(),
                  (first, second) -> isService ? joinLines(first, second) : first);
        }
      }
    }
  }

  private static byte[] joinLines(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + 1 + second.length)
        .put(first)
        .put((byte) '\n')
        .put(second)
        .array();
  }

  /** Without compression, so that a run need not undo that. */
  private static void write(Map<String, byte[]> contents, Path file) throws IOException {
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> content : contents.entrySet()) {
        CRC32 checksum = new CRC32();
        checksum.update(content.getValue());
        ZipEntry entry = new ZipEntry(content.getKey());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.getValue().length);
        entry.setCrc(checksum.getValue());
        out.putNextEntry(entry);
        out.write(content.getValue());
      }
    }
  }
}
