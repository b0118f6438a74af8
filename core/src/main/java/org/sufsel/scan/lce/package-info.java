/**
 * Common prefixes of any length at bounded cost. Start at {@code LceOracle}.
 *
 * <p>Of the scan engine, it may use only {@code sort}.
 */
package org.sufsel.scan.lce;
