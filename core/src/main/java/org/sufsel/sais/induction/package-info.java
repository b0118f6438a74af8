/**
 * Induces the order of all suffixes of one level from that of its LMS suffixes. {@link
 * org.sufsel.sais.induction.Induction} has the idea. It may touch {@code sais.level} and what that
 * may.
 */
package org.sufsel.sais.induction;
