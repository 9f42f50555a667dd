/** The command that writes a first design. */
@NonNullByDefault
package org.strutwork.cli.internal.create;

import org.eclipse.jdt.annotation.NonNullByDefault;
