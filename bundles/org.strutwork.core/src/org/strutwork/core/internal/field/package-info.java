/** The field in float arithmetic on sample grids: what evaluators and the slicer share. */
@NonNullByDefault
package org.strutwork.core.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
