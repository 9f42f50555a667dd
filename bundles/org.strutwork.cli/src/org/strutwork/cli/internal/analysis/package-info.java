/** The commands that tell whether a design will hold and print, and that make it stiffer. */
@NonNullByDefault
package org.strutwork.cli.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
