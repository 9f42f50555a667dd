/** Joins a network, its trimming and its sizing into a lattice. */
@NonNullByDefault
package org.strutwork.core.internal.lattice;

import org.eclipse.jdt.annotation.NonNullByDefault;
