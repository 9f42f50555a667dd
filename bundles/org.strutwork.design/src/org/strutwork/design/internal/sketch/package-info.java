/** Edits of a custom cell that keep it repeating, and symmetric. */
@NonNullByDefault
package org.strutwork.design.internal.sketch;

import org.eclipse.jdt.annotation.NonNullByDefault;
