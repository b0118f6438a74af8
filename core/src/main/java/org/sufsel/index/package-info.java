/**
 * The engine that reads rows from a built suffix array, whole or partial. Start at {@code
 * IndexEngine}, and see docs/queries.md.
 *
 * <p>It may use {@code rows} and what that uses, but no other engine.
 */
package org.sufsel.index;
