package org.tclp.engine.internal.builtin;

import org.tclp.api.ProgramException;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.engine.internal.machine.Context;
import org.tclp.engine.internal.syntax.TextForm;

/** A term that takes output in place of a stream: {@code atom(A)}, {@code codes(Codes, Tail)}. */
record Sink(TextForm form, Struct term) {
  static Sink of(Term written) {
    Struct term = Arguments.compound(written);
    if (term.arity() != 1 && !term.is("codes", 2) && !term.is("chars", 2)) {
      throw ProgramException.domain("output_sink", term);
    }
    return new Sink(TextForm.named(term.name()), term);
  }

  boolean take(String text, Context context) {
    Term whole = form.of(text);
    return context.unify(
        term.arg(0), term.arity() == 1 ? whole : Terms.list(Terms.elements(whole), term.arg(1)));
  }
}
