package org.tclp.engine.internal.builtin;

import org.tclp.api.term.Atom;
import org.tclp.api.term.Num;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Real;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Text;
import org.tclp.api.term.Var;

/** Tests of what a term is now. */
final class TypeTests {
  private TypeTests() {}

  static void define(Registry registry) {
    registry.test("var", term -> term instanceof Var);
    registry.test("nonvar", term -> !(term instanceof Var));
    registry.test("atom", term -> term instanceof Atom);
    registry.test("number", term -> term instanceof Num);
    registry.test("integer", Arguments::isInteger);
    registry.test("rational", term -> term instanceof Rational);
    registry.test("float", term -> term instanceof Real);
    registry.test("string", term -> term instanceof Text);
    registry.test("atomic", term -> !(term instanceof Var || term instanceof Struct));
    registry.test("compound", term -> term instanceof Struct);
    registry.test("callable", term -> term instanceof Atom || term instanceof Struct);
    registry.test("is_list", term -> Arguments.tail(term) == Atom.NIL);
    registry.test("ground", term -> Terms.isConstant(term) || Terms.variables(term).isEmpty());
    registry.test("attvar", term -> term instanceof Var variable && variable.isConstrained());
  }
}
