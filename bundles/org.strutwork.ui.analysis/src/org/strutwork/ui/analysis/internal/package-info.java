/** The Analysis perspective: load cases, results, optimisation and printability. */
@NonNullByDefault
package org.strutwork.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
