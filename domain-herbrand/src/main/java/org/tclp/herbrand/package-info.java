/** The domain of finite trees, which every engine has. */
@NullMarked
package org.tclp.herbrand;

import org.jspecify.annotations.NullMarked;
