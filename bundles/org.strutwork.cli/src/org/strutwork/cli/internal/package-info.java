/** The entry point of the command line, and the list of its commands. */
@NonNullByDefault
package org.strutwork.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
