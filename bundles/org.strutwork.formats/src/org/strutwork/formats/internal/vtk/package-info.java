/** Results in the formats of the Visualization Toolkit, legacy and XML. */
@NonNullByDefault
package org.strutwork.formats.internal.vtk;

import org.eclipse.jdt.annotation.NonNullByDefault;
