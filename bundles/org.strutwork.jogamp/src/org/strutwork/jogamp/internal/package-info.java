/** Makes GlueGen, JOGL and JOCL work inside OSGi. On a flat class path they need no help. */
@NonNullByDefault
package org.strutwork.jogamp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
