package org.tclp.engine.internal.builtin;

import java.util.ArrayList;
import java.util.List;

/** Text under construction, with the column stops and fill points of {@code format/2}. */
final class Columns {
  private record Fill(int offset, int character) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Fill> fills = new ArrayList<>();
  private int column;
  private int lastStop;

  /** Starts on a line that already has that many characters. */
  Columns(int column) {
    this.column = column;
    this.lastStop = column;
  }

  int column() {
    return column;
  }

  void append(String more) {
    text.append(more);
    int newline = more.lastIndexOf('\n');
    if (newline >= 0) {
      fills.clear();
      column = 0;
      lastStop = 0;
    }
    column += more.codePointCount(newline + 1, more.length());
  }

  void fillHere(int character) {
    fills.add(new Fill(text.length(), character));
  }

  void stopAfter(int width) {
    stopAt(lastStop + width);
  }

  /** Pads up to a column: at the fill points, or else at the end. */
  void stopAt(int stop) {
    if (fills.isEmpty()) {
      fillHere(' ');
    }
    int padding = Math.max(0, stop - column);
    for (int i = fills.size() - 1; i >= 0; i--) {
      int share = padding / fills.size() + (fills.size() - i <= padding % fills.size() ? 1 : 0);
      text.insert(fills.get(i).offset, Character.toString(fills.get(i).character).repeat(share));
    }
    fills.clear();
    column += padding;
    lastStop = column;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
