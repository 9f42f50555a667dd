/** Keeps the paths in designs true when files are renamed or moved. */
@NonNullByDefault
package org.strutwork.ui.projects.internal.moving;

import org.eclipse.jdt.annotation.NonNullByDefault;
