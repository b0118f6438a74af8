/**
 * Checks a suffix array, LCP array and BWT in linear time. Start at {@code ArraysToCheck}.
 *
 * <p>It may use {@code bwt}, {@code text}, {@code job} and {@code memory}. It uses no engine, so
 * that it is an independent check of them.
 */
package org.sufsel.verify;
