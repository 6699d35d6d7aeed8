package org.tclp.bench.internal;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * What JMH made of a run.
 *
 * @param result its JSON, or null if it has none
 * @param report why it has none
 */
record Timing(String outcome, @Nullable JsonObject result, String report) {}
