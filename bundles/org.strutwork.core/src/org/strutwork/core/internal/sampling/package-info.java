/**
 * The field in float arithmetic on horizontal planes of samples: what the evaluators and the slicer
 * share.
 *
 * <p>A plane is cut into square tiles, and only those that hold something exist. The host turns the
 * segments of a {@link org.strutwork.core.internal.sampling.Slab} into footprints and bins them by
 * tile in a {@link org.strutwork.core.internal.sampling.Worklist}; an evaluator then fills each
 * tile on its own. A sample always adds up the same terms in the same order, whatever the slab or
 * thread.
 */
@NonNullByDefault
package org.strutwork.core.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
