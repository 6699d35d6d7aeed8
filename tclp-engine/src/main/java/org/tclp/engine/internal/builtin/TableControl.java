package org.tclp.engine.internal.builtin;

import java.util.function.BiConsumer;
import org.tclp.api.term.Term;
import org.tclp.engine.internal.program.Database;
import org.tclp.engine.internal.program.TableDeclarations;

/** The declarations of tables, and {@code abolish_all_tables/0}. */
final class TableControl {
  private TableControl() {}

  static void define(Registry registry) {
    declaration(registry, "table", TableDeclarations::declare);
    declaration(registry, "agg_entail", TableDeclarations::declareOrdered);
    declaration(registry, "agg_join", TableDeclarations::declareJoined);
    registry.define(
        "abolish_all_tables",
        0,
        Purity.IMPURE,
        (context, arguments) -> {
          context.session().machine().forest().abolish();
          return true;
        });
  }

  private static void declaration(
      Registry registry, String name, BiConsumer<Term, Database> declare) {
    registry.define(
        name,
        1,
        Purity.IMPURE,
        (context, arguments) -> {
          declare.accept(arguments[0], context.session().database());
          return true;
        });
  }
}
