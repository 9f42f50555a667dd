/**
 * Optimises a design for its load cases. A quick model steers, and the gain that is reported comes
 * from analysing the finished design. Start at {@link OptimisationJob}.
 */
@NonNullByDefault
package org.strutwork.design.internal.optimise;

import org.eclipse.jdt.annotation.NonNullByDefault;
