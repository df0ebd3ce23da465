// Marks a varying that has the same value at every vertex, so it does not matter how it is interpolated.
// The qualifier that says so has serious faults on Safari's Metal back end. The program asks for it only
// with a user's folder, whose older half of a pair has it and would not link without.
#ifndef UNVARYING
#define UNVARYING
#endif
