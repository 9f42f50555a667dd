/** Beam models and their results as files for other programs. */
@NonNullByDefault
package org.strutwork.analysis.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
