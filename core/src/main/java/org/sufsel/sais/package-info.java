/**
 * Builds whole arrays by induced sorting, streamed so that the memory is a fraction of the text.
 * {@link org.sufsel.sais.WholeSort} is the way in, and {@link org.sufsel.sais.InducedSort} has the
 * recursion. It may touch {@code rows}, {@code text}, {@code job} and {@code memory}.
 */
package org.sufsel.sais;
