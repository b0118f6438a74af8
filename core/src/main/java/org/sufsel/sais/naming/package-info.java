/**
 * Reduces a text to the names of its phrases, without inducing. A phrase is an LMS substring: the
 * symbols from one LMS position to the next, both included. {@link org.sufsel.sais.naming.Naming}
 * has the steps. It may touch {@code sais.level} and what that may.
 */
package org.sufsel.sais.naming;
