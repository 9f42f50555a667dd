/** The field in double precision, and segments from a list. */
@NonNullByDefault
package org.strutwork.core.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
