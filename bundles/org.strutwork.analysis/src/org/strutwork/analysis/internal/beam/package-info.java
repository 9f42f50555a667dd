/** The Timoshenko beam of varying round section, and frames of such beams. */
@NonNullByDefault
package org.strutwork.analysis.internal.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
