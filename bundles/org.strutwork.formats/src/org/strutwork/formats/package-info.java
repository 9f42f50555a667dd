/**
 * Files in and out. Each reader and writer is a service; {@link org.strutwork.formats.Formats}
 * finds the one for a file.
 *
 * <p>A reader gives a result or throws a {@link org.strutwork.core.StrutworkException} that names
 * file, place and cause, and tells in a warning what it left out. A writer leaves its target whole
 * or untouched, and writes the same bytes from run to run. Services hold no state.
 */
@NonNullByDefault
package org.strutwork.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
