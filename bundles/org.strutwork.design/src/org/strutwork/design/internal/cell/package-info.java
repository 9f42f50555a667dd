/** One cell of an endless fill by its solid model, and the search for its best profile. */
@NonNullByDefault
package org.strutwork.design.internal.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
