/**
 * Turns ordinary flawed meshes into the solid that was meant. First they become closed, wound
 * surfaces: weld, close cracks, choose among patches that share edges, close gaps, and tell
 * cavities from material. Then {@link org.strutwork.core.internal.repair.Boundary} keeps what parts
 * inside from outside.
 */
@NonNullByDefault
package org.strutwork.core.internal.repair;

import org.eclipse.jdt.annotation.NonNullByDefault;
