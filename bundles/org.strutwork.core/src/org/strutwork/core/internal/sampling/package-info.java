/**
 * Samples of a field tree in floats, and where its surface crosses them: what a backend offers the
 * slicer, and the backend that needs only Java.
 */
@NonNullByDefault
package org.strutwork.core.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
