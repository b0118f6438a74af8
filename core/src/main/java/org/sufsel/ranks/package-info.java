/**
 * The syntax of ranks ({@code RankSpec}), and sets in which a range or stride is one item ({@code
 * RankSet}). Positions use the same types. It may use {@code job} and {@code memory}.
 */
package org.sufsel.ranks;
