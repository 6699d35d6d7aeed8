package org.tclp.rational.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tclp.api.linear.LinearForm;

/**
 * Takes a connected part out of a system: numbers parameters as it meets them, and follows their
 * rows.
 */
final class Gatherer implements IntFunction<LinearForm> {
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

  /** Whether it has numbered all the parameters of a form, and no other walk has met them since. */
  boolean knows(LinearForm form) {
    for (int i = 0; i < form.size(); i++) {
      if (system.column(form.variableAt(i)).walk != walk) {
        return false;
      }
    }
    return true;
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
