/** The commands that stand designs on a build plate. */
@NonNullByDefault
package org.strutwork.cli.internal.plate;

import org.eclipse.jdt.annotation.NonNullByDefault;
