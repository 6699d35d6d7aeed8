package org.tclp.cli.internal.data;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tclp.api.ProgramException;

/** What parts the cells of a row. Of two that fit equally well, the first is the likelier. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  /** Any number of them. Text and numbers have spaces too, so it is tried last. */
  SPACE(' ');

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  char character() {
    return character;
  }

  /** The one of that name; for the empty name, the one that the sheet shows. */
  static Separator of(Sheet sheet, String name) {
    if (!name.isEmpty()) {
      return valueOf(name.toUpperCase(Locale.ROOT));
    }
    Separator declared = declaredIn(sheet);
    return declared != null ? declared : guess(sheet);
  }

  /** What a first line such as {@code sep=;} declares. */
  static @Nullable Separator declaredIn(Sheet sheet) {
    for (Separator separator : values()) {
      if (sheet.text().startsWith("sep=" + separator.character + "\n")) {
        return separator;
      }
    }
    return null;
  }

  private static Separator guess(Sheet sheet) {
    Separator best = sheet.isNamed(".tsv") ? TAB : COMMA;
    Separator rival = null;
    double bestFit = 0;
    for (Separator separator : EnumSet.range(TAB, BAR)) {
      double fit = separator.fit(sheet);
      if (fit > bestFit) {
        best = separator;
        bestFit = fit;
        rival = null;
      } else if (fit > 0 && fit == bestFit) {
        rival = separator;
      }
    }
    if (bestFit == 0 && Spaces.partColumns(sheet, SPACE.fit(sheet))) {
      return SPACE;
    }
    if (rival != null && best != TAB) {
      sheet.warn(
          1,
          "the cells could be parted by '%c' or '%c'; taking '%c', unless --separator says otherwise"
              .formatted(best.character, rival.character, best.character));
    }
    return best;
  }

  /** The share of the first rows that it parts into one number of cells; 0 unless most have it. */
  private double fit(Sheet sheet) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    int sampled = 0;
    int parted = 0;
    try {
      for (Iterator<Row> rows = new Rows(sheet, this).iterator();
          sampled < Rows.SAMPLE && rows.hasNext();
          sampled++) {
        int width = rows.next().cells().length;
        if (width > 1) {
          rowsByWidth.merge(width, 1, Integer::sum);
          parted++;
        }
      }
    } catch (ProgramException badQuotes) {
      sampled++;
    }
    return parted == 0 || 2 * parted < sampled
        ? 0
        : (double) Collections.max(rowsByWidth.values()) / sampled;
  }
}
