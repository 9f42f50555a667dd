/**
 * Decides what a part leaves of a network.
 *
 * <p>Every decision is a property of a strut and its surroundings, found by a short search from
 * that strut. Nothing looks at the whole lattice, so any region can be made on its own.
 */
@NonNullByDefault
package org.strutwork.core.internal.trim;

import org.eclipse.jdt.annotation.NonNullByDefault;
