/** Variants of a design: how they are made, summed up and set side by side. */
@NonNullByDefault
package org.strutwork.design.internal.variants;

import org.eclipse.jdt.annotation.NonNullByDefault;
