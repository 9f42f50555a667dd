/** A design with all that it is made from, as one zip file to send on. */
@NonNullByDefault
package org.strutwork.design.internal.pack;

import org.eclipse.jdt.annotation.NonNullByDefault;
