package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, each named by its smallest member. */
public final class Groups {
    private final int[] parent;

    public Groups(int size) {
        parent = IntStream.range(0, size).toArray();
    }

    public void join(int a, int b) {
        int rootA = of(a);
        int rootB = of(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }

    public int of(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** Sorts the items, numbered by their place in the list, into their sets. */
    public <T> List<List<T>> split(List<T> items) {
        Map<Integer, List<T>> sets = new TreeMap<>();
        for (int i = 0; i < items.size(); i++) {
            sets.computeIfAbsent(of(i), root -> new ArrayList<>()).add(items.get(i));
        }
        return List.copyOf(sets.values());
    }
}
