/**
 * Lattice projects: their nature, their builder, and how examples and files from elsewhere get into
 * them.
 */
@NonNullByDefault
package org.strutwork.ui.projects.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
