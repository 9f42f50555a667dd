/** The commands that write a design as a mesh or as a skeleton. */
@NonNullByDefault
package org.strutwork.cli.internal.export;

import org.eclipse.jdt.annotation.NonNullByDefault;
