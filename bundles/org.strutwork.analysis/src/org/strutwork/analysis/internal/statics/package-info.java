/**
 * Linear statics of a frame with rigid joints. A {@link
 * org.strutwork.analysis.internal.statics.Loading} names zones in space; {@link
 * org.strutwork.analysis.internal.statics.NodeLoads} finds the nodes in them; {@link
 * org.strutwork.analysis.internal.statics.Equilibrium} solves; and {@link
 * org.strutwork.analysis.internal.statics.CaseResult} draws the figures from the solution.
 */
@NonNullByDefault
package org.strutwork.analysis.internal.statics;

import org.eclipse.jdt.annotation.NonNullByDefault;
