/** Measures compressibility and duplication from rows of the suffix array. Start at the survey. */
package org.sufsel.profile;
