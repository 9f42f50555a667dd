/** Opens a file from anywhere in the editor, view or wizard that suits it. */
@NonNullByDefault
package org.strutwork.ui.projects.internal.opening;

import org.eclipse.jdt.annotation.NonNullByDefault;
