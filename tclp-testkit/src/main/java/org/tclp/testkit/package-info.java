/**
 * The laws of a constraint domain, as tests to inherit from {@link org.tclp.testkit.DomainLaws}.
 */
@NullMarked
package org.tclp.testkit;

import org.jspecify.annotations.NullMarked;
