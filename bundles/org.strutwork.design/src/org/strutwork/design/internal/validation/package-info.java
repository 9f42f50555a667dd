/** The rules that a design is held to. Those that need no files run under EMF's Diagnostician. */
@NonNullByDefault
package org.strutwork.design.internal.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
