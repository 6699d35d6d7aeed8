package org.tclp.cli.internal.data;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Term;
import org.tclp.cli.internal.Spreadsheet;

/**
 * One column: it sees all its cells, settles how their numbers are written, and then reads them.
 */
final class Column {
  private static final Pattern AMOUNT =
      Pattern.compile("[-(]?\\p{Sc}\\h?-?[\\d.,]+\\)?|-?[\\d.,]+\\h?[\\p{Sc}%]|\\([\\d.,]+\\)");

  private final int index;
  private final Sheet sheet;

  /** For each mark, the first row whose cell is a number only with that mark. */
  private final Map<DecimalMark, Row> witnesses = new EnumMap<>(DecimalMark.class);

  private @Nullable Row ambiguous;
  private boolean ambiguousComma;
  private @Nullable Row firstText;
  private @Nullable Row firstEmpty;
  private int numbers;
  private int texts;
  private DecimalMark mark = DecimalMark.POINT;
  private boolean plainOnly;

  Column(int index, Sheet sheet) {
    this.index = index;
    this.sheet = sheet;
  }

  int index() {
    return index;
  }

  boolean isEmpty() {
    return numbers + texts == 0;
  }

  void survey(Row row) {
    String cell = row.cell(index);
    if (cell.isEmpty()) {
      firstEmpty = firstEmpty == null ? row : firstEmpty;
      return;
    }
    Rational withPoint = DecimalMark.POINT.read(cell);
    if (withPoint != null && witnesses.containsKey(DecimalMark.POINT)) {
      // The other reading of this cell could change nothing.
      numbers++;
      return;
    }
    Rational withComma = DecimalMark.COMMA.read(cell);
    if (withPoint == null && withComma == null) {
      firstText = texts++ == 0 ? row : firstText;
      return;
    }
    numbers++;
    if (withPoint == null || withComma == null) {
      witnesses.putIfAbsent(withPoint == null ? DecimalMark.COMMA : DecimalMark.POINT, row);
    } else if (!withPoint.equals(withComma) && !ambiguousComma) {
      ambiguousComma = cell.indexOf(',') >= 0;
      ambiguous = ambiguous == null || ambiguousComma ? row : ambiguous;
    }
  }

  /** The marks that its numbers prove. */
  Set<DecimalMark> marksShown() {
    return numbers >= texts ? witnesses.keySet() : Set.of();
  }

  /**
   * Decides on the decimal mark, or refuses to guess.
   *
   * @param inTable the marks that the whole table shows
   * @param pointIsUsual whether 1.234 needs no proof to be a little more than one
   */
  void settle(@Nullable DecimalMark chosen, Set<DecimalMark> inTable, boolean pointIsUsual) {
    // In a column of text, 1,5 is more likely a list than a number.
    plainOnly = chosen == null && numbers < texts;
    if (!plainOnly) {
      mark = chosen != null ? chosen : infer(inTable, pointIsUsual);
      Row other = witnesses.get(mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
      if (other != null) {
        throw sheet.error(
            other.line(),
            "'%s' is not a number with a decimal %s, which this column has; write all its numbers one way"
                .formatted(other.cell(index), mark.name().toLowerCase(Locale.ROOT)));
      }
    }
    if (firstText != null
        && (numbers >= texts || AMOUNT.matcher(firstText.cell(index)).matches())) {
      sheet.warn(
          firstText.line(),
          "'%s' in column %d is read as text, not as a number"
              .formatted(firstText.cell(index), index + 1));
    }
    if (firstEmpty != null && numbers > 0 && numbers >= texts) {
      sheet.warn(
          firstEmpty.line(),
          "the empty cell in column %d is read as the atom '', not as a number"
              .formatted(index + 1));
    }
  }

  private DecimalMark infer(Set<DecimalMark> inTable, boolean pointIsUsual) {
    if (!witnesses.isEmpty()) {
      return Collections.min(witnesses.keySet(), Comparator.comparing(this::firstLineWith));
    }
    if (inTable.size() == 1) {
      return inTable.iterator().next();
    }
    if (ambiguous != null && (ambiguousComma || !pointIsUsual || !inTable.isEmpty())) {
      String cell = ambiguous.cell(index);
      throw sheet.error(
          ambiguous.line(),
          "'%s' could have decimals or thousands; say --decimal point or --decimal comma"
              .formatted(cell));
    }
    return DecimalMark.POINT;
  }

  private int firstLineWith(DecimalMark shown) {
    return Objects.requireNonNull(witnesses.get(shown)).line();
  }

  /** An exact number, or else an atom. */
  Term value(Row row) {
    String cell = row.cell(index);
    boolean isText = numbers == 0 || (plainOnly && (cell.contains(",") || cell.contains(" ")));
    Rational number = isText ? null : mark.read(cell);
    return number != null
        ? number
        : Atom.of(Normalizer.normalize(Spreadsheet.unmarked(cell), Normalizer.Form.NFC));
  }
}
