/**
 * What every stage of the builder shares: the text of one level of the recursion, and the sizes of
 * the buffers. It may touch {@code sais.store}, {@code text}, {@code job} and {@code memory}.
 */
package org.sufsel.sais.level;
