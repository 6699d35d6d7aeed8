/**
 * The solver. A {@code LinearSystem} holds the live constraints, a {@code Polyhedron} the stored
 * ones, and a {@code Projection} leads from one to the other. Nothing here is promised to last.
 */
@NullMarked
package org.tclp.rational.internal;

import org.jspecify.annotations.NullMarked;
