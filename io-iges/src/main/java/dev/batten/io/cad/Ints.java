package dev.batten.io.cad;

import java.util.Arrays;

/** A list of integers, for the positions of millions of lines or values. It grows by pages, so nothing is copied. */
public final class Ints {
    /** Pages of 4 kB: a short list wastes little, and a long one has few. */
    private static final int PAGE_BITS = 10;

    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    private int[][] pages = new int[1][];
    private int[] last = {};
    private int size;

    public void add(int value) {
        if ((size & IN_PAGE) == 0) {
            addPage();
        }
        last[size++ & IN_PAGE] = value;
    }

    private void addPage() {
        int page = size >> PAGE_BITS;
        if (page == pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        last = new int[IN_PAGE + 1];
        pages[page] = last;
    }

    public int get(int index) {
        return pages[index >> PAGE_BITS][index & IN_PAGE];
    }

    public void set(int index, int value) {
        pages[index >> PAGE_BITS][index & IN_PAGE] = value;
    }

    public int size() {
        return size;
    }
}
