/**
 * The strategy for a few windows of ranks: sample, then count and collect in one pass. Start at
 * {@code BracketScan}.
 *
 * <p>Of the scan engine, it may use {@code pass}, {@code lce} and {@code sort}.
 */
package org.sufsel.scan.bracket;
