package org.tclp.engine.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceTextTest {
  private static final String CLEAN = "price('Zürich', '5 €').\nopen.\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN.replace("\n", ending)).getBytes(charset);
      assertThat(SourceText.read(Files.write(folder.resolve("a.pl"), bytes))).isEqualTo(CLEAN);
    }
  }

  @Test
  void namesTheCauseOfARefusal() throws IOException {
    Path binary = Files.write(folder.resolve("binary"), new byte[] {'P', 'K', 3, 4, 0, 0, 8, 1});
    Path mixed =
        Files.write(folder.resolve("mixed"), new byte[] {(byte) 0xC3, (byte) 0xA9, (byte) 0xE9});
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    assertThatThrownBy(() -> SourceText.read(binary)).hasMessageContaining("not a text file");
    assertThatThrownBy(() -> SourceText.read(mixed)).hasMessageContaining("mixes UTF-8");
    assertThatThrownBy(() -> SourceText.read(huge)).hasMessageContaining("limit");
    assertThatThrownBy(() -> SourceText.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> SourceText.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
  }
}
