/** The wizards that make projects and designs, and import into them. */
@NonNullByDefault
package org.strutwork.ui.projects.internal.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
