/** Analysis, optimisation and printability of a design, for the command line and the workbench. */
@NonNullByDefault
package org.strutwork.design.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
