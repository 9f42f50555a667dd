/** Small tools that the stages of a lattice share. */
@NonNullByDefault
package org.strutwork.core.internal.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
