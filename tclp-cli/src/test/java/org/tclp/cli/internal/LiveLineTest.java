package org.tclp.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class LiveLineTest {
  @Test
  void givesWayToOtherTextAndNeverBreaksIntoALine() {
    ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    Console console = Console.of(InputStream.nullInputStream(), terminal, terminal, false);
    console.err().showLiveLine("first");
    console.out().print("X = ");
    console.err().showLiveLine("second");
    console.out().println("1.");
    console.err().showLiveLine("third");
    console.err().eraseLiveLine();
    assertThat(terminal.toString(StandardCharsets.UTF_8).replace("\r\033[K", "|"))
        .isEqualTo("|first|X = 1.\n|third|");
  }
}
