/** The overview of a project: its designs, their comparison, and sweeps. */
@NonNullByDefault
package org.strutwork.ui.analysis.internal.overview;

import org.eclipse.jdt.annotation.NonNullByDefault;
