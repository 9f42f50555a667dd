/** Lattice projects: their nature, their builder, and how files from elsewhere get into them. */
@NonNullByDefault
package org.strutwork.ui.projects.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
