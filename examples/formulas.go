package examples

import (
	"math/rand/v2"
	"strconv"

	"github.com/dtgw/dtgw/reductions"
)

// A Formula is a preset of the 3-SAT builder.
type Formula struct {
	ID    string
	Title string
	Note  string // one sentence on what to notice
	Text  string // as reductions.Parse reads it
}

// Formulas returns the presets, the plainest first.
func Formulas() []Formula {
	return []Formula{
		{"first", "Three clauses", "Small enough to follow every vertex; neither all true nor all false satisfies it.",
			"(a | b | c) & (!a | !b | !d) & (!b | !c | d)"},
		{"single", "One clause", "One block does the work; the other eight are padding.",
			"(a | b | !c)"},
		{"party", "A party", "Who can be invited? Short clauses are widened and the long one is split.",
			"(Ann | Bo | Cy | Di) & (!Ann | !Bo) & (!Cy | Ann) & (!Di | Bo) & (!Ann | Di)"},
		{"needle", "One solution in eight", "Each clause rules out one assignment, and a single one is left.",
			"(a | b | c) & (a | b | !c) & (a | !b | c) & (a | !b | !c) & (!a | b | c) & (!a | !b | c) & (!a | !b | !c)"},
		{"stuck", "The heuristic gets stuck", "It is satisfiable, yet the alternating heuristic stops above the threshold.",
			"(!a | !b | !c) & (!a | !b | c) & (!a | b | !d) & (!a | b | d) & (a | !b | c) & (a | !c | !d) & (a | b | d) & (!b | !c | d) & (b | !c | d)"},
		{"eight", "All eight clauses", "Unsatisfiable: whatever the assignment, exactly one clause fails.",
			"(a | b | c) & (a | b | !c) & (a | !b | c) & (a | !b | !c) & (!a | b | c) & (!a | b | !c) & (!a | !b | c) & (!a | !b | !c)"},
		{"repeats", "Repeated literals", "Unsatisfiable. The gadget needs three different variables, so normalising matters here.",
			"(x | x | x) & (!x | !x | !x)"},
		{"twice", "Two must fail", "Two separate contradictions put the best cost 4 above the threshold.",
			"(a) & (!a) & (b) & (!b)"},
		{"pigeons", "Three pigeons, two holes", "Unsatisfiable: a1 says that pigeon a sits in hole 1, and no hole takes two.",
			"(a1 | a2) & (b1 | b2) & (c1 | c2) & (!a1 | !b1) & (!a1 | !c1) & (!b1 | !c1) & (!a2 | !b2) & (!a2 | !c2) & (!b2 | !c2)"},
		{"thirty", "8 variables, 30 clauses", "Drawn at random, with about as many clauses as a formula can bear.",
			RandomFormula(8, 30, 1).String()},
	}
}

// RandomFormula draws clauses of three different variables with random signs;
// with fewer variables than that, each clause has them all. Up to 21 variables
// are named a, b, …, and more are named x1, x2, ….
func RandomFormula(variables, clauses int, seed uint64) reductions.Formula {
	random := rand.New(rand.NewPCG(seed, 0))
	var f reductions.Formula
	for v := range variables {
		name := "x" + strconv.Itoa(v+1)
		if variables <= 'u'-'a'+1 {
			name = string(rune('a' + v))
		}
		f.Variables = append(f.Variables, name)
	}
	for range clauses {
		var clause reductions.Clause
		for _, v := range random.Perm(variables)[:min(3, variables)] {
			clause = append(clause, reductions.Literal((v+1)*(1-2*random.IntN(2))))
		}
		f.Clauses = append(f.Clauses, clause)
	}
	return f
}
