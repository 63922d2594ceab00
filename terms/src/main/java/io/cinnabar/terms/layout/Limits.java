package io.cinnabar.terms.layout;

/**
 * A printer's numbers.
 *
 * @param textLength the most code points of one string or {@code toString}
 * @param triangular whether what is inside an item leaves the budget of the items after it alone
 */
public record Limits(int width, long lines, int textLength, long budget, boolean triangular) {}
