/** Samples a solid into voxels, each with the share of it that is material. */
@NonNullByDefault
package org.strutwork.analysis.internal.fractions;

import org.eclipse.jdt.annotation.NonNullByDefault;
