/** What would keep a design from printing, found in its slices one layer at a time. */
@NonNullByDefault
package org.strutwork.analysis.internal.printability;

import org.eclipse.jdt.annotation.NonNullByDefault;
