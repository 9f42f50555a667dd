/** Supports: where they touch, how they get down to the plate, and what they are made of. */
@NonNullByDefault
package org.strutwork.design.internal.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
