package org.tclp.policykit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.tclp.engine.spi.AnswerPolicy;
import org.tclp.engine.spi.CallPolicy;
import org.tclp.engine.spi.CallView;
import org.tclp.engine.spi.Offer;
import org.tclp.engine.spi.OrderPolicy;
import org.tclp.engine.spi.Policy;
import org.tclp.engine.spi.Waiting;

class PolicyLawsTest {
  private record Order(ToDoubleFunction<Waiting> rule) implements OrderPolicy {
    @Override
    public String name() {
      return "order";
    }

    @Override
    public double rank(Waiting answer) {
      return rule.applyAsDouble(answer);
    }
  }

  private record Calls(Function<CallView, Decision> rule) implements CallPolicy {
    @Override
    public String name() {
      return "calls";
    }

    @Override
    public Decision decide(CallView call) {
      return rule.apply(call);
    }
  }

  private record Answers(boolean mayBeIncomplete, Function<Offer, Decision> rule)
      implements AnswerPolicy {
    @Override
    public String name() {
      return "answers";
    }

    @Override
    public Decision decide(Offer answer) {
      return rule.apply(answer);
    }
  }

  private static AnswerPolicy.Decision dropNeighbours(Offer answer) {
    return answer.neighbours().isEmpty()
        ? new AnswerPolicy.Save(answer, List.of())
        : new AnswerPolicy.Discard(answer.neighbours().get(0));
  }

  /** Its laws are called by the tests here, which expect them to fail. */
  static final class Faulty extends PolicyLaws {
    private final Policy policy;
    private final List<String> domains;

    Faulty(Policy policy, List<String> domains) {
      this.policy = policy;
      this.domains = domains;
    }

    @Override
    protected Policy policy() {
      return policy;
    }

    @Override
    protected List<String> domains() {
      return domains;
    }

    @Override
    protected Duration patience() {
      return Duration.ofSeconds(1);
    }
  }

  private static void assertBreaks(Policy policy, String message) {
    assertThatThrownBy(
            new Faulty(policy, List.of("rational"))::queriesHaveTheSolutionsOfTheFixpoint)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(message)
        .hasMessageContaining("?- ");
  }

  @Test
  void aPolicyThatLosesSolutionsFails() {
    assertBreaks(new Answers(false, PolicyLawsTest::dropNeighbours), "loses the solutions");
  }

  @Test
  void aPolicyThatNeverFinishesFails() {
    assertBreaks(new Calls(call -> new CallPolicy.Resolve()), "does not finish");
  }

  @Test
  void aPolicyThatThrowsFails() {
    assertBreaks(new Order(answer -> answer.cost().orElseThrow()), "NoSuchElementException");
  }

  @Test
  void aLawThatNothingExercisesFails() {
    assertThatThrownBy(new Faulty(new Order(answer -> 0), List.of())::itWorksBesideTheDefaults)
        .hasMessageContaining("no program asked the policy");
  }

  @Nested
  class ARandomOrder extends PolicyLaws {
    @Override
    protected Policy policy() {
      Random random = new Random(1);
      return new Order(
          answer -> random.nextInt(4) == 0 ? OrderPolicy.AT_ONCE : random.nextDouble());
    }
  }

  @Nested
  class CallAbstraction extends PolicyLaws {
    @Override
    protected Policy policy() {
      return new Calls(call -> new CallPolicy.Generate(Set.of(0)));
    }
  }

  @Nested
  class APolicyThatSaysItIsIncomplete extends PolicyLaws {
    @Override
    protected Policy policy() {
      return new Answers(true, PolicyLawsTest::dropNeighbours);
    }
  }
}
