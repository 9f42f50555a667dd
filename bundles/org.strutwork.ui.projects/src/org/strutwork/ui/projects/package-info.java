/** The ways into a design that an application can offer: a path, an example or a wizard. */
@NonNullByDefault
package org.strutwork.ui.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
