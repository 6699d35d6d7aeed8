import java.util.List;
import java.util.Map;
import org.tclp.api.domain.Bounds;
import org.tclp.api.term.Atom;
import org.tclp.api.term.Rational;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.engine.Answer;
import org.tclp.engine.Engine;

/** An application with its own roads and tolls, which asks tclp what each trip costs at least. */
public final class Trips {
  private static final String RULES =
      """
      :- table budget/3, trip/2.
      budget(X, Y, Cost) :- leg(X, Y, Fare), Cost #>= Fare.
      budget(X, Y, Cost) :- budget(X, Z, Before), leg(Z, Y, Fare), Cost #>= Before + Fare.

      trip(home, 0).
      trip(Y, Cost) :- trip(X, Before), leg(X, Y, Fare), Cost #= Before + Fare.

      leg(X, Y, Fare) :- road(X, Y, Length), toll(Y, Toll), Fare #= Length / 10 + Toll.
      """;

  private static final Map<Term, Rational> TOLLS = Map.of(Atom.of("city"), Rational.of(5, 2));

  private Trips() {}

  public static void main(String[] arguments) {
    try (Engine engine = Engine.builder().domains("rational").build()) {
      engine.load("trips", RULES);
      engine.addClause(road("home", "city", 40));
      engine.addClause(road("city", "home", 45));
      engine.define("toll", 2, Trips::toll);

      for (Answer answer : engine.query("budget(home, Place, Cost)")) {
        Bounds cost = answer.bounds("Cost");
        System.out.println(answer.get("Place") + " costs at least " + cost.lower());
      }

      // There is no end to the round trips, so take answers as they are found.
      engine.query("trip(home, Cost)").asFound().stream().limit(3).forEach(System.out::println);
    }
  }

  private static Term road(String from, String to, int length) {
    return Struct.of("road", Atom.of(from), Atom.of(to), Rational.of(length));
  }

  private static List<List<Term>> toll(List<Term> arguments) {
    Term place = arguments.get(0);
    return List.of(List.of(place, TOLLS.getOrDefault(place, Rational.ZERO)));
  }
}
