/** The choice of a backend for a job. */
@NonNullByDefault
package org.strutwork.core.internal.backend;

import org.eclipse.jdt.annotation.NonNullByDefault;
