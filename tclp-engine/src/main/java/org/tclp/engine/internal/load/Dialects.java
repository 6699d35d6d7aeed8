package org.tclp.engine.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Indicator;
import org.tclp.engine.internal.program.Warnings;

/**
 * What programs for Ciao, SWI-Prolog and XSB ask for: what needs nothing here, and what is missing.
 */
final class Dialects {
  /** The libraries and packages that need no loading. */
  private static final List<String> BUILT_IN =
      List.of(
          """
      lists apply apply_macros yall pairs assoc ordsets aggregate error debug dif gensym random
      readutil listing statistics clpq clpr tabling t_clpq t_clpr tclp_aggregates clpq/clpq_dump
      clpr/clpr_dump aggregates between sort format write read dynamic iso iso_misc classic
      default dcg hiord hiordlib assertions regtypes datafacts terms_vars streams stream_utils
      operators basics standard setof tables machine listutil num_vars numbervars string assert
      consult curr_sym error_handler dcgs usermod wfs writef
      """
              .replace('\n', ' ')
              .split(" ", -1));

  private Dialects() {}

  /** Whether a directive only guides a compiler, a checker or a documenter. */
  static boolean isHint(String indicator) {
    return switch (indicator) {
      case "discontiguous/1",
          "module_transparent/1",
          "public/1",
          "volatile/1",
          "style_check/1",
          "encoding/1",
          "license/1",
          "mode/1",
          "index/1",
          "index/2",
          "local/1",
          "det/1",
          "compiler_options/1",
          "compile_predicates/1",
          "noprofile/1",
          "redefine_system_predicate/1",
          "doc/2",
          "comment/2",
          "active_tclp/0",
          "expects_dialect/1",
          "document_export/1",
          "document_import/1" ->
          true;
      default -> false;
    };
  }

  /** Whether a flag's value is what holds here anyway, or changes no answer. */
  static boolean isHarmlessFlag(String flag, String value) {
    return switch (flag) {
      case "optimise",
          "verbose",
          "verbose_load",
          "generate_debug_info",
          "encoding",
          "stack_limit",
          "table_space",
          "gc",
          "autoload",
          "toplevel_print_options",
          "answer_write_options",
          "multi_arity_warnings",
          "single_var_warnings",
          "discontiguous_warnings" ->
          true;
      case "occurs_check" -> value.equals("true");
      case "prefer_rationals" -> value.equals("false");
      case "unknown" -> value.equals("error");
      default -> false;
    };
  }

  /** What to tell a program that asks for a library or a package, or null if it is built in. */
  static @Nullable String libraryWarning(String name) {
    if (BUILT_IN.contains(name)) {
      return null;
    }
    return switch (name) {
      case "t_difference_constraints", "difference_constraints" ->
          "for "
              + name
              + ", choose a domain of differences with ':- domain(Name).'; 'tclp domains' lists them";
      default ->
          "the library or package "
              + name
              + " is not supported; a call to a predicate that is missing will be an error";
    };
  }

  /** Reports a clause that other systems give a meaning which it does not have here. */
  static void checkDefinition(Indicator predicate, Warnings warnings, Place place) {
    switch (predicate.toString()) {
      case "attr_unify_hook/2", "portray/1" ->
          warnings.warn(place, "the hook " + predicate + " is not supported, and is never called");
      default -> {}
    }
  }
}
