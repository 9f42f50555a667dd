/** The commands that look at a design, a file or the machine, and write nothing. */
@NonNullByDefault
package org.strutwork.cli.internal.inspect;

import org.eclipse.jdt.annotation.NonNullByDefault;
