/** What all commands share: their base class, options, output, progress and errors. */
@NonNullByDefault
package org.strutwork.cli.internal.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
