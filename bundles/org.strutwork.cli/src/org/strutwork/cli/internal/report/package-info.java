/** Headless builds: every design in a folder is validated, sliced and reported on. */
@NonNullByDefault
package org.strutwork.cli.internal.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
