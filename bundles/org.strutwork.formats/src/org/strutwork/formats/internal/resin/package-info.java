/** Resin printers, their displays, and a job that is placed on one. */
@NonNullByDefault
package org.strutwork.formats.internal.resin;

import org.eclipse.jdt.annotation.NonNullByDefault;
