package org.tclp.engine.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tclp.api.Place;

/** The places of many facts, without an object for each. */
final class Places {
  /** For each fact, a place in the same text. */
  private final List<Place> texts = new ArrayList<>(0);

  private int[] linesAndColumns = {};

  void add(Place place) {
    int row = texts.size();
    Place last = row == 0 ? place : texts.get(row - 1);
    boolean sameText = last.source().equals(place.source()) && last.text().equals(place.text());
    texts.add(sameText ? last : place);
    if (2 * row == linesAndColumns.length) {
      linesAndColumns = Arrays.copyOf(linesAndColumns, 2 * (row + row / 2 + 1));
    }
    linesAndColumns[2 * row] = place.line();
    linesAndColumns[2 * row + 1] = place.column();
  }

  Place get(int row) {
    Place near = texts.get(row);
    return new Place(
        near.source(), linesAndColumns[2 * row], linesAndColumns[2 * row + 1], near.text());
  }
}
