/**
 * From a design to its solid, and what the command line and the workbench both do with one: load,
 * save, validate, measure and export.
 */
@NonNullByDefault
package org.strutwork.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
