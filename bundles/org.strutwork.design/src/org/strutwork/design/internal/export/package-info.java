/**
 * The jobs that write a design, for the command line, the workbench and the library alike. A
 * failure or a cancellation leaves the target as it was.
 */
@NonNullByDefault
package org.strutwork.design.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
