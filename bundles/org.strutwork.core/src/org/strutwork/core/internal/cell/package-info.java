/** Unit cells, and the maps that lay their copies out in space. */
@NonNullByDefault
package org.strutwork.core.internal.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
