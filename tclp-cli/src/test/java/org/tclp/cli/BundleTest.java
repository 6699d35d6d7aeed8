package org.tclp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
  private static final String SERVICE = "META-INF/services/org.example.Service";

  @TempDir Path folder;

  @Test
  void joinsTheServicesOfShippedJarsAndLeavesAddedOnesApart() throws IOException {
    Path first = jar("first.jar", Map.of(SERVICE, "a.One", "a/One.class", "1"));
    Path second = jar("second.jar", Map.of(SERVICE, "b.Two", "META-INF/MANIFEST.MF", ""));
    Path added = jar("mine.jar", Map.of(SERVICE, "c.Three"));
    Path resources = folder.resolve("resources.jar");
    Path classes = folder.resolve("classes.jar");

    assertThat(
            Bundle.pack(List.of(added, second, first), Set.of("first.jar", "second.jar"), folder))
        .containsExactly(List.of(resources, classes), List.of(added));
    try (ZipFile packed = new ZipFile(classes.toFile())) {
      assertThat(packed.stream().map(ZipEntry::getName)).containsExactly("a/One.class");
    }
    URL[] path = {resources.toUri().toURL(), classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, null)) {
      assertThat(Collections.list(loader.getResources(SERVICE))).hasSize(1);
      assertThat(loader.getResourceAsStream(SERVICE)).hasContent("a.One\nb.Two");
    }
  }

  @Test
  void givesTheSameTimeAndSizeEachTime() throws IOException {
    Path jar = jar("first.jar", Map.of("a/One.class", "1"));
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000));
    Path classes = folder.resolve("classes.jar");
    Bundle.pack(List.of(jar), Set.of("first.jar"), folder);
    long size = Files.size(classes);
    Bundle.pack(List.of(jar), Set.of("first.jar"), folder);

    assertThat(classes).hasSize(size);
    assertThat(Files.getLastModifiedTime(classes)).isEqualTo(Files.getLastModifiedTime(jar));
  }

  private Path jar(String name, Map<String, String> contents) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, String> content : contents.entrySet()) {
        out.putNextEntry(new ZipEntry(content.getKey()));
        out.write(content.getValue().getBytes(UTF_8));
      }
    }
    return jar;
  }
}
