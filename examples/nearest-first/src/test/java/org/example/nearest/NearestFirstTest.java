package org.example.nearest;

import org.tclp.engine.spi.Policy;
import org.tclp.policykit.PolicyLaws;

class NearestFirstTest extends PolicyLaws {
  @Override
  protected Policy policy() {
    return new NearestFirst();
  }
}
