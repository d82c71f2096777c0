package gadget

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/dtgw/dtgw/reductions"
	"github.com/dtgw/dtgw/wasm/internal/scene"
)

// LiteralName writes a literal of f, such as "¬a".
func LiteralName(f reductions.Formula, l reductions.Literal) string {
	return sign(l) + f.Variables[l.Variable()]
}

// ClauseName writes a clause of f, such as "(a ∨ ¬b)".
func ClauseName(f reductions.Formula, clause reductions.Clause) string {
	names := make([]string, len(clause))
	for k, l := range clause {
		names[k] = LiteralName(f, l)
	}
	return "(" + strings.Join(names, " ∨ ") + ")"
}

// Unpadded returns the numbers of variables and clauses before the padding.
func Unpadded(in *reductions.Instance) (variables, clauses int) {
	if last := in.Rewrites[len(in.Rewrites)-1]; last.Change == reductions.Padded {
		return in.Layout.N - 3, last.From
	}
	return in.Layout.N, in.Layout.M
}

func sign(l reductions.Literal) string {
	if l < 0 {
		return "¬"
	}
	return ""
}

// label returns the name of l if it fits the width, else its initial and number,
// else nothing.
func (v View) label(l reductions.Literal, style scene.Style, width float64) string {
	name := v.In.Formula.Variables[l.Variable()]
	if text := sign(l) + name; style.Width(text) <= width {
		return text
	}
	if stem := strings.TrimRightFunc(name, unicode.IsNumber); stem != "" {
		name = string([]rune(stem)[0]) + name[len(stem):]
	}
	if text := sign(l) + name; style.Width(text) <= width {
		return text
	}
	return ""
}

// literalAt returns the literal whose vertex in G is u.
func literalAt(u int) reductions.Literal { return reductions.Literal((u/2 + 1) * (1 - u%2*2)) }

func times(n int) string { return "×" + strconv.Itoa(n) }

func centred(size float64, c scene.Color, bold bool) scene.Style {
	return scene.Style{Size: size, Color: c, Align: scene.Center, Bold: bold}
}

// costColour is calm for the least that a part can cost, and red above it.
func costColour(s *scene.Scene, cost, least int) scene.Color {
	if cost > least {
		return s.Theme.Bad
	}
	return s.Theme.Good
}
