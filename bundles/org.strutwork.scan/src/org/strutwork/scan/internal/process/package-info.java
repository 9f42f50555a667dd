/** The settings of a laser powder bed process. */
@NonNullByDefault
package org.strutwork.scan.internal.process;

import org.eclipse.jdt.annotation.NonNullByDefault;
