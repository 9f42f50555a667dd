/**
 * Forms for any element of a design. Their fields, units, limits and tooltips come from the
 * metamodel, so a new attribute needs no code here.
 */
@NonNullByDefault
package org.strutwork.ui.internal.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
