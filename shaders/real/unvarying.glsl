// Marks a varying that has the same value at every vertex, so it does not matter how it is interpolated.
// The qualifier that says so has serious faults on Safari's Metal back end. The program asks for it only
// where a file of the user's has it, since the two halves of a pair would not link otherwise.
#ifndef UNVARYING
#define UNVARYING
#endif
