/** The laws of a policy. Start at {@link org.tclp.policykit.PolicyLaws}. */
@NullMarked
package org.tclp.policykit;

import org.jspecify.annotations.NullMarked;
