package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;
import org.tclp.api.term.Rational;

/**
 * Turns a view into stored constraints whose slots are its quantities. Gauss's method makes as many
 * quantities as it can into parameters; the variables that are left over are hidden, and {@link
 * FourierMotzkin} eliminates them.
 */
final class Projection implements IntFunction<LinearForm> {
  /** A wider region is nearly always sparse, and suits elimination better than a dense tableau. */
  private static final int MOST_FOR_SIMPLEX = 64;

  private final Region source;
  private final int slots;

  /** Each slot as a form over the slots that are parameters. */
  private final @Nullable LinearForm[] forms;

  /** Each variable of the source over slots and hidden variables, where v is {@code slots + v}. */
  private final LinearForm[] images;

  /** Whether a hidden variable may occur in an image other than its own. */
  private final boolean[] shared;

  private final Delta[] point;

  private Projection(View view) {
    source = view.region();
    slots = view.forms().length;
    forms = new LinearForm[slots];
    images = new LinearForm[source.dimension()];
    shared = new boolean[images.length];
    point = new Delta[slots + images.length];
    for (int variable = 0; variable < images.length; variable++) {
      images[variable] = LinearForm.variable(slots + variable);
      point[slots + variable] = source.point[variable];
    }
    for (int slot = 0; slot < slots; slot++) {
      LinearForm quantity = view.forms()[slot];
      point[slot] = quantity == null ? Delta.ZERO : Delta.valueOf(quantity, source.point);
      forms[slot] = quantity == null ? null : introduce(slot, quantity.substitute(this));
    }
  }

  /** Constraints whose disjunction says exactly what the view says. */
  static List<Polyhedron> precise(View view) {
    Polyhedron interval = asInterval(view);
    if (interval != null) {
      return List.of(interval);
    }
    Polyhedron whole = new Projection(view).eliminate(true);
    return whole.visible == whole.forms.length
        ? List.of(minimal(whole))
        : Pieces.of(minimal(whole));
  }

  /** The precise projection if that is one constraint, else one that all its pieces entail. */
  static Polyhedron envelope(View view) {
    List<Polyhedron> pieces = precise(view);
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    Region slabsAlone = view.region().with(view.region().slabs, List.of());
    Polyhedron relaxed = precise(new View(slabsAlone, view.forms())).get(0);
    return new Conjunction(relaxed.region())
        .and(relaxed.equations())
        .and(Pieces.commonConstraints(pieces))
        .onSlotsOf(relaxed.forms);
  }

  /** Exactly what the view says, keeping hidden the variables that are costly to eliminate. */
  static Polyhedron partial(View view) {
    Polyhedron interval = asInterval(view);
    return interval != null ? interval : new Projection(view).eliminate(false);
  }

  /** A view of one quantity, without holes, says no more than its range. Otherwise null. */
  private static @Nullable Polyhedron asInterval(View view) {
    Region region = view.region();
    LinearForm form = view.forms().length == 1 ? view.forms()[0] : null;
    if (form == null
        || form.isConstant()
        || !region.holes.isEmpty()
        || region.dimension() > MOST_FOR_SIMPLEX) {
      return null;
    }
    return new Polyhedron(
        region.rangeInSlabs(form), Delta.valueOf(form, region.point), region.services);
  }

  private static Polyhedron minimal(Polyhedron polyhedron) {
    Region region = Redundancy.remove(polyhedron.region());
    return region == polyhedron.region()
        ? polyhedron
        : new Polyhedron(polyhedron.forms, region, polyhedron.visible, List.of());
  }

  @Override
  public LinearForm apply(int variable) {
    return images[variable];
  }

  /** Lets a slot take the place of a hidden variable, if its form has one. Gives its new form. */
  private LinearForm introduce(int slot, LinearForm form) {
    int hidden = form.isConstant() ? -1 : form.variableAt(form.size() - 1);
    if (hidden < slots) {
      return form;
    }
    source.services.checkCancelled();
    LinearForm parameter = LinearForm.variable(slot);
    LinearForm image =
        form == LinearForm.variable(hidden) ? parameter : form.minus(parameter).solvedFor(hidden);
    images[hidden - slots] = image;
    for (int other = 0; shared[hidden - slots] && other < images.length; other++) {
      Rational factor = images[other].coefficientOf(hidden);
      if (!factor.isZero()) {
        images[other] = images[other].without(hidden).plus(factor, image);
      }
    }
    for (int i = image.size() - 1; i >= 0 && image.variableAt(i) >= slots; i--) {
      shared[image.variableAt(i) - slots] = true;
    }
    return parameter;
  }

  /** A variable in a hole is never eliminated here: that may take several pieces. */
  private Polyhedron eliminate(boolean atAnyCost) {
    SlabSet slabs = new SlabSet(point.length);
    for (Slab slab : source.slabs) {
      slabs.add(slab.direction().substitute(this), slab.interval());
    }
    List<LinearForm> holes = source.holes.isEmpty() ? List.of() : new ArrayList<>();
    for (LinearForm hole : source.holes) {
      holes.add(hole.substitute(this));
    }
    Region whole = new Region(slabs.toArray(), holes, point, source.services);
    return compact(FourierMotzkin.eliminate(whole, slots, atAnyCost));
  }

  /** Numbers the hidden variables that are left without gaps. */
  private Polyhedron compact(Region region) {
    boolean[] used = new boolean[point.length];
    for (Slab slab : region.slabs) {
      FourierMotzkin.mark(slab.direction(), used);
    }
    for (LinearForm hole : region.holes) {
      FourierMotzkin.mark(hole, used);
    }
    int count = slots;
    for (int variable = slots; variable < used.length; variable++) {
      count += used[variable] ? 1 : 0;
    }
    Delta[] kept = Arrays.copyOf(point, count);
    if (count == slots) {
      return new Polyhedron(forms, new Region(region.slabs, region.holes, kept, region.services));
    }
    @Nullable LinearForm[] allForms = Arrays.copyOf(forms, count);
    LinearForm[] renamed = new LinearForm[point.length];
    for (int variable = 0, next = 0; variable < renamed.length; variable++) {
      renamed[variable] = LinearForm.variable(next);
      if (variable >= slots && used[variable]) {
        allForms[next] = renamed[variable];
        kept[next] = point[variable];
      }
      next += variable < slots || used[variable] ? 1 : 0;
    }
    Slab[] slabs = new Slab[region.slabs.length];
    for (int i = 0; i < slabs.length; i++) {
      Slab slab = region.slabs[i];
      slabs[i] = new Slab(slab.direction().substitute(v -> renamed[v]), slab.interval());
    }
    List<LinearForm> holes = new ArrayList<>();
    for (LinearForm hole : region.holes) {
      holes.add(hole.substitute(v -> renamed[v]));
    }
    return new Polyhedron(
        allForms, new Region(slabs, holes, kept, region.services), slots, List.of());
  }
}
