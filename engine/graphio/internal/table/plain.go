package table

import (
	"slices"

	"github.com/dtgw/dtgw/engine/graphio/internal/stamp"
)

// plain is the layout t u v, which holds unless the values speak against it.
var plain = noLayout.with(roleT, 0).with(roleU, 1).with(roleV, 2)

// In so few rows, patterns come about by chance.
const fewRows = 8

// favourPlain moves t u v to the front of ranked choices if the table has its shape,
// no telling titles, and no other choice far ahead. It reports whether it did.
func (t *table) favourPlain(choices []choice) bool {
	i := slices.IndexFunc(choices, func(c choice) bool { return c.layout == plain })
	if _, numbered := numbering(t.titles); i < 0 || t.header != nil && !numbered || t.width != 3 && !t.hasGroups() {
		return false
	}
	rival := slices.IndexFunc(choices, func(c choice) bool { return c.layout != plain && slices.Max(c.layout[:]) < 3 })
	if rival >= 0 && choices[rival].score-choices[i].score >= t.benefitOfDoubt(choices[rival].layout) {
		return false
	}
	chosen := choices[i]
	copy(choices[1:], choices[:i])
	choices[0] = chosen
	return true
}

// benefitOfDoubt returns the lead in score that a rival needs over t u v. It is
// negative if the values speak against t u v, which must then win like any layout.
func (t *table) benefitOfDoubt(rival layout) float64 {
	first, u, v := t.columns[0], t.columns[1], t.columns[2]
	lead := 3 * min(1, fewRows/float64(len(t.body)))
	if t.width == 5 || slices.ContainsFunc(t.body, func(r row) bool { return r.span < 3 && r.cell(0) != "" }) {
		lead += 3 // only t u v has groups, or rows "t" and "t u"
	}
	own, other := u.loopsWith(v), t.columns[rival[roleU]].loopsWith(t.columns[rival[roleV]])
	switch {
	case own < other:
		return lead + 1
	case own > other,
		max(u.high, v.high) > 50+10*min(u.high, v.high),                             // numbers of different sizes
		v.filled > 3 && v.sorted && len(v.counts) > 1 && !first.sorted && !u.sorted, // in order of the last column
		v.filled > fewRows && u.overlap(first) > 0.15+2*u.overlap(v):                // the first two share the names
		return max(lead-3-enoughLead, -enoughLead)
	}
	return lead
}

// hasGroups reports whether the rows are "t u v" and then the group of u and the
// group of v, as SocioPatterns gives each pupil's class.
func (t *table) hasGroups() bool {
	if t.width != 5 || t.columns[1].calendar() || t.columns[2].calendar() || t.columns[1].kind == stamp.Number && !t.columns[1].whole {
		return false
	}
	groups := map[string]string{}
	for _, c := range [...]int{1, 2} {
		for i, name := range t.columns[c].cells {
			group := t.columns[c+2].cells[i]
			if known, ok := groups[name]; ok && group != "" && group != known {
				return false
			} else if group != "" {
				groups[name] = group
			}
		}
	}
	return len(t.body) <= fewRows || 2*len(groups) < 3*len(t.body) // some vertex comes again
}
