/** Turns the elements of a valid design into shapes, lattices and bodies. */
@NonNullByDefault
package org.strutwork.design.internal.compile;

import org.eclipse.jdt.annotation.NonNullByDefault;
