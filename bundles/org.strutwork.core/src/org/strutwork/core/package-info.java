/** What every long or fallible operation shares: progress, cancellation and expected failures. */
@NonNullByDefault
package org.strutwork.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
