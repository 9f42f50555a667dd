/**
 * Linear statics of a frame with rigid joints. A {@link org.strutwork.analysis.statics.Loading}
 * names zones in space; {@link org.strutwork.analysis.statics.NodeLoads} finds the nodes in them;
 * {@link org.strutwork.analysis.statics.Equilibrium} solves; and {@link
 * org.strutwork.analysis.statics.CaseResult} draws the figures from the solution.
 */
@NonNullByDefault
package org.strutwork.analysis.statics;

import org.eclipse.jdt.annotation.NonNullByDefault;
