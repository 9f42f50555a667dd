/** What tests of every bundle share: the project's files, reference data and other programs. */
package org.strutwork.testing;
