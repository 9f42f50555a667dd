/** Sizes struts for the least compliance at a given volume. */
@NonNullByDefault
package org.strutwork.analysis.internal.sizing;

import org.eclipse.jdt.annotation.NonNullByDefault;
