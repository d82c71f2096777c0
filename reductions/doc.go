// Package reductions turns a formula in conjunctive normal form into the pair
// of temporal graphs with which Froese, Jain, Niedermeier and Renken prove
// dynamic temporal graph warping NP-hard, and reads the engine's answer back.
//
// [Parse] reads a formula, [Build] normalises it and builds the instance, and
// [Instance.Solve] decides it by comparing the two graphs. Variables, clauses,
// vertices and layers are numbered from 0.
package reductions
