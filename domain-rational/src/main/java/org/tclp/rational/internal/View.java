package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tclp.api.linear.LinearForm;

/**
 * Some quantities, as forms over the variables of a region. Projection and entailment work on
 * views, whether the constraints are live or stored.
 *
 * @param forms null for a quantity that need not be a number
 */
record View(Region region, @Nullable LinearForm[] forms) {
  /** The part of a system that is connected to forms over its columns. Takes over the array. */
  static View of(LinearSystem system, @Nullable LinearForm[] forms) {
    Gatherer gatherer = new Gatherer(system);
    for (int i = 0; i < forms.length; i++) {
      LinearForm form = forms[i];
      forms[i] = form == null ? null : system.expand(form).substitute(gatherer);
    }
    return new View(gatherer.region(), forms);
  }

  /** The values of a quantity that is a number. */
  Interval range(int quantity) {
    return region.range(Objects.requireNonNull(forms[quantity]));
  }

  /** Numbers the parameters as it meets them, and follows their rows. */
  private static final class Gatherer implements IntFunction<LinearForm> {
    private final LinearSystem system;
    private final long walk;
    private final List<Column> parameters = new ArrayList<>();

    Gatherer(LinearSystem system) {
      this.system = system;
      this.walk = system.newWalk();
    }

    @Override
    public LinearForm apply(int index) {
      Column parameter = system.column(index);
      if (parameter.walk != walk) {
        parameter.walk = walk;
        parameter.local = parameters.size();
        parameters.add(parameter);
      }
      return LinearForm.variable(parameter.local);
    }

    Region region() {
      List<Slab> slabs = new ArrayList<>();
      List<LinearForm> holes = new ArrayList<>();
      for (int i = 0; i < parameters.size(); i++) {
        Column parameter = parameters.get(i);
        if (!parameter.bounds.isAll()) {
          slabs.add(new Slab(LinearForm.variable(i), parameter.bounds));
        }
        for (Chain<Row> rest = parameter.rows; rest != null; rest = rest.tail()) {
          Row row = rest.head();
          if (row.retired || row.walk == walk) {
            continue;
          }
          row.walk = walk;
          if (row.interval == null) {
            holes.add(row.form.substitute(this));
          } else {
            slabs.add(new Slab(row.form.substitute(this), row.interval));
          }
        }
      }
      Delta[] point = new Delta[parameters.size()];
      for (int i = 0; i < point.length; i++) {
        point[i] = parameters.get(i).value;
      }
      return new Region(
          slabs.toArray(new Slab[slabs.size()]),
          holes.isEmpty() ? List.of() : holes,
          point,
          system.services);
    }
  }
}
