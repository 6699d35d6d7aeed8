package org.tclp.api.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.Place;
import org.tclp.api.term.Attribute;
import org.tclp.api.term.Bindings;
import org.tclp.api.term.Slot;
import org.tclp.api.term.Struct;
import org.tclp.api.term.Term;
import org.tclp.api.term.Terms;
import org.tclp.api.term.Var;

/**
 * The store of a plain domain. Variables that goals have tied together form a group with one
 * immutable constraint, so an operation costs by the size of its groups and not of the store.
 */
final class PlainStore<C> implements Store<Stored<C>> {
  private final PlainDomain<C> domain;
  private final PlainSolver<C> solver;
  private final Bindings bindings;
  private final Attribute<Member> members;
  private int size;

  /** A variable of the store, and the slot that stands for it. */
  private final class Member {
    final Var variable;
    final Slot slot;
    @Nullable Group group;

    Member(Var variable, Slot slot) {
      this.variable = variable;
      this.slot = slot;
    }

    boolean isBound() {
      return variable.deref() != variable;
    }

    void moveTo(@Nullable Group next) {
      Group previous = group;
      bindings.onUndo(() -> group = previous);
      group = next;
    }
  }

  /** Some members, and all that is known of them. */
  private final class Group {
    final Set<Member> members = new LinkedHashSet<>();
    C constraint = domain.unconstrained();

    /** The union of the groups of those members. */
    Group(Collection<Member> seeds) {
      for (Member seed : seeds) {
        if (members.add(seed) && seed.group != null) {
          members.addAll(seed.group.members);
          constraint = domain.conjoin(constraint, seed.group.constraint);
        }
      }
    }
  }

  PlainStore(PlainDomain<C> domain, PlainSolver<C> solver, Bindings bindings) {
    this.domain = domain;
    this.solver = solver;
    this.bindings = bindings;
    members = new Attribute<>(bindings, domain.sort(), bound -> rebind(known(bound)));
  }

  @Override
  public boolean post(Struct goal, Place place) {
    Set<Member> touched = new LinkedHashSet<>();
    return add(goal, touched) && fixForced(touched);
  }

  @Override
  public boolean conjoin(Stored<C> stored, Term[] arguments) {
    for (Slot slot : stored.slots()) {
      if (!confine(arguments[slot.index()].deref())) {
        return false;
      }
    }
    Set<Member> touched = new LinkedHashSet<>();
    for (Struct goal : stored.goals()) {
      if (!add((Struct) Terms.substitute(goal, arguments), touched)) {
        return false;
      }
    }
    return fixForced(touched);
  }

  /** Takes the groups of bound members apart, and adds their goals again as they now stand. */
  private boolean rebind(List<Member> bound) {
    Group old = new Group(bound);
    Map<Term, Term> values = new HashMap<>();
    for (Member member : old.members) {
      Term value = member.variable.deref();
      if (!confine(value)) {
        return false;
      }
      values.put(member.slot, value);
      member.moveTo(null);
    }
    Set<Member> touched = new LinkedHashSet<>();
    for (Struct goal : domain.print(old.constraint)) {
      if (!add((Struct) Terms.replace(goal, slot -> values.getOrDefault(slot, slot)), touched)) {
        return false;
      }
    }
    return fixForced(touched);
  }

  private boolean add(Struct goal, Set<Member> touched) {
    List<Member> mentioned = new ArrayList<>();
    Term overSlots =
        Terms.replace(
            goal,
            variable -> {
              Member member = memberOf((Var) variable);
              mentioned.add(member);
              return member.slot;
            });
    Group group = new Group(mentioned);
    C constraint = solver.conjoin(group.constraint, (Struct) overSlots);
    if (constraint == null) {
      return false;
    }
    group.constraint = constraint;
    for (Member member : group.members) {
      member.moveTo(group);
    }
    touched.addAll(group.members);
    return true;
  }

  private boolean fixForced(Set<Member> touched) {
    List<Member> fixed = new ArrayList<>();
    for (Member member : touched) {
      if (member.group != null && !member.isBound()) {
        Optional<Term> value = domain.forcedValue(member.group.constraint, member.slot);
        if (value.isPresent() && members.fix(member.variable, value.get())) {
          fixed.add(member);
        }
      }
    }
    return fixed.isEmpty() || rebind(fixed);
  }

  /** Requires a term to be a value, now or once it is bound. */
  private boolean confine(Term term) {
    if (term instanceof Var variable) {
      memberOf(variable);
      return true;
    }
    return domain.isValue(term);
  }

  private Member memberOf(Var variable) {
    Member member = members.get(variable);
    if (member == null) {
      member = new Member(variable, Slot.of(size++));
      bindings.onUndo(() -> size--);
      members.put(variable, member);
    }
    return member;
  }

  private List<Member> known(List<? extends Term> terms) {
    List<Member> known = new ArrayList<>();
    for (Term term : terms) {
      Member member = term instanceof Var variable ? members.get(variable) : null;
      if (member != null) {
        known.add(member);
      }
    }
    return known;
  }

  @Override
  public boolean entails(Stored<C> stored, Term[] arguments) {
    Term[] overSlots = new Term[arguments.length];
    List<Member> involved = new ArrayList<>();
    Set<Slot> slots = new HashSet<>();
    for (Slot slot : stored.slots()) {
      Term argument = arguments[slot.index()].deref();
      if (argument instanceof Var variable) {
        Member member = members.get(variable);
        if (member == null) {
          return false;
        }
        involved.add(member);
        slots.add(member.slot);
        argument = member.slot;
      }
      overSlots[slot.index()] = argument;
    }
    return solver.entails(new Group(involved).constraint, slots, stored, overSlots);
  }

  @Override
  public List<Stored<C>> project(List<Var> variables) {
    return List.of(envelope(variables));
  }

  @Override
  public Stored<C> envelope(List<Var> variables) {
    return extract(variables, domain::project);
  }

  @Override
  public Stored<C> snapshot(List<Var> variables) {
    return envelope(variables);
  }

  @Override
  public Stored<C> overApproximate(List<Var> variables) {
    return extract(variables, domain::overApproximate);
  }

  @Override
  public Stored<C> underApproximate(List<Var> variables) {
    return extract(variables, domain::underApproximate);
  }

  private Stored<C> extract(List<Var> variables, BiFunction<C, Set<Slot>, C> projection) {
    Map<Slot, Slot> renaming = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      Member member = members.get(variables.get(i));
      if (member != null) {
        renaming.put(member.slot, Slot.of(i));
      }
    }
    C whole = new Group(known(variables)).constraint;
    C kept = projection.apply(whole, Collections.unmodifiableSet(renaming.keySet()));
    return solver.stored(solver.rename(kept, renaming), new LinkedHashSet<>(renaming.values()));
  }

  @Override
  public List<Term> call(Struct goal) {
    return domain.call(goal, variables -> envelope(variables).constraint());
  }

  @Override
  public Bounds range(Term expression) {
    Map<Term, Term> slots = new HashMap<>();
    List<Term> variables = Terms.variables(expression);
    List<Member> involved = known(variables);
    involved.forEach(member -> slots.put(member.variable, member.slot));
    // A variable that the store does not know takes a slot that nothing mentions.
    variables.forEach(variable -> slots.putIfAbsent(variable, Slot.of(size + slots.size())));
    Term overSlots = Terms.replace(expression, variable -> slots.getOrDefault(variable, variable));
    return domain.bounds(new Group(involved).constraint, overSlots);
  }
}
