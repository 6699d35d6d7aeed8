package org.tclp.engine.internal.session;

import org.tclp.engine.internal.forest.Completion;
import org.tclp.engine.internal.forest.Forest;
import org.tclp.engine.internal.forest.Invalidation;
import org.tclp.engine.internal.forest.Tables;
import org.tclp.engine.internal.machine.Machine;

/** What runs a program on one choice of domains. {@link EngineModule} puts it together. */
public record Parts(
    Machine machine,
    Forest forest,
    Tables tables,
    Completion completion,
    Invalidation invalidation) {}
