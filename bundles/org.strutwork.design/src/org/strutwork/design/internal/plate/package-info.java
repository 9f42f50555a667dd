/** A design on the build plate: which way up, where, on what supports, and under which label. */
@NonNullByDefault
package org.strutwork.design.internal.plate;

import org.eclipse.jdt.annotation.NonNullByDefault;
