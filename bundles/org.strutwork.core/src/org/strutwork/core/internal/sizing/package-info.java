/**
 * Gives each beam its segments, from its profile and the gradations at its place.
 *
 * <p>Gradations are read at points along a strut, so two struts agree where they meet. Weight
 * curves are used as they are. Radius curves are met by {@code RadiusFit}.
 */
@NonNullByDefault
package org.strutwork.core.internal.sizing;

import org.eclipse.jdt.annotation.NonNullByDefault;
