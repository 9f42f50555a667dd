/** The sources that gradations follow, and the ranges of their values. */
@NonNullByDefault
package org.strutwork.core.internal.gradation;

import org.eclipse.jdt.annotation.NonNullByDefault;
