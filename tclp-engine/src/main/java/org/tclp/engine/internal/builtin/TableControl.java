package org.tclp.engine.internal.builtin;

import org.tclp.engine.internal.program.TableDeclarations;

/** {@code table/1} and {@code abolish_all_tables/0}. */
final class TableControl {
  private TableControl() {}

  static void define(Registry registry) {
    registry.define(
        "table",
        1,
        Purity.IMPURE,
        (context, arguments) -> {
          TableDeclarations.declare(arguments[0], context.session().database());
          return true;
        });
    registry.define(
        "abolish_all_tables",
        0,
        Purity.IMPURE,
        (context, arguments) -> {
          context.session().machine().forest().abolish();
          return true;
        });
  }
}
