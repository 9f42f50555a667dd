/** Results of CalculiX, in the .frd format of its viewer cgx. */
@NonNullByDefault
package org.strutwork.formats.internal.frd;

import org.eclipse.jdt.annotation.NonNullByDefault;
