/** Scan paths as data: the vectors of a layer, by kind and in scan order. */
@NonNullByDefault
package org.strutwork.scan.internal.paths;

import org.eclipse.jdt.annotation.NonNullByDefault;
