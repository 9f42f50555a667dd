/** The command that makes the workbench's pictures without the workbench. */
@NonNullByDefault
package org.strutwork.cli.internal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
