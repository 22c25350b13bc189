package dev.cairn.matcher.internal.recursion;

import java.util.List;

/**
 * The matches of a member that a derivation rests on: those with a key.
 *
 * @param keyColumns ascending
 * @param places for each key column, the column of the derivation that holds its value
 */
record Premise(Member member, List<Integer> keyColumns, List<Integer> places, boolean aggregated) {}
