package graphio_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/engine/graphio"
)

// A testCase comes from a file in testdata. It begins with "== name", and may go
// on with a line "> option=value ...". Then come the lines of a file, or of
// several that each begin with "-- name", and then lines that say what is wanted:
//
//	> graph a b c: a-b b-c | | a-c    the vertices, and the edges of each layer
//	> times 1 | 2 | 3                 when the layers begin
//	> notes self-loops=1 width        the kinds and counts of all notes
//	> says TEXT                       a part of some note
//	> summary TEXT                    a part of the summary
//	> error TEXT                      a part of the error
//	> asks FLAG VALUE...              a question and its answers
//	> formula
type testCase struct {
	name    string
	options graphio.Options
	files   []graphio.File
	wants   [][2]string
}

func loadCases(t testing.TB) (cases []testCase) {
	paths, _ := filepath.Glob("testdata/*.txt")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, block := range strings.Split(string(text), "\n== ")[1:] {
			cases = append(cases, parseCase(t, block))
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases in testdata")
	}
	return cases
}

func parseCase(t testing.TB, block string) (c testCase) {
	c.name, block, _ = strings.Cut(block, "\n")
	c.files = []graphio.File{{Name: "input"}}
	for line := range strings.Lines(block) {
		directive, isDirective := strings.CutPrefix(strings.TrimSpace(line), "> ")
		word, rest, _ := strings.Cut(directive, " ")
		last := &c.files[len(c.files)-1]
		switch {
		case isDirective && strings.ContainsAny(word, "=_"):
			c.options = parseOptions(t, directive)
		case isDirective:
			c.wants = append(c.wants, [2]string{word, rest})
		case word == "--" && last.Name == "input":
			last.Name = rest
		case word == "--":
			c.files = append(c.files, graphio.File{Name: rest})
		case len(c.wants) == 0:
			last.Data = append(last.Data, line...)
		}
	}
	if len(c.wants) == 0 {
		t.Fatalf("the case %q wants nothing", c.name)
	}
	return c
}

func parseOptions(t testing.TB, text string) (o graphio.Options) {
	fields, key := map[string]any{}, ""
	for word := range strings.FieldsSeq(text) {
		switch name, value, _ := strings.Cut(word, "="); {
		case name == "skip_empty":
			fields[name] = true
		case name == "vertices":
			fields[name] = strings.Split(value, ",")
		case strings.Contains(name, ","):
			fields[key] = fmt.Sprint(fields[key], " ", word)
		default:
			key, fields[name] = name, value
		}
	}
	data, _ := json.Marshal(fields)
	decoder := json.NewDecoder(strings.NewReader(string(data)))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&o); err != nil {
		t.Fatal(err)
	}
	return o
}

// draw writes a graph as the cases do.
func draw(g *engine.Graph) string {
	words := []string{strings.Join(g.Vertices, " ") + ":"}
	for i, layer := range g.Layers {
		if i > 0 {
			words = append(words, "|")
		}
		for _, e := range layer {
			words = append(words, g.Vertices[e.U]+"-"+g.Vertices[e.V])
		}
	}
	return strings.Join(words, " ")
}

// observe returns what a reading shows of one aspect, and whether a part of it is
// all that a case gives.
func observe(aspect string, n graphio.Network, err error) (seen string, partly bool) {
	var question *graphio.Question
	var words []string
	switch {
	case aspect == "asks" && errors.As(err, &question):
		for _, a := range question.Answers {
			words = append(words, a.Value)
		}
		return question.Flag + " " + strings.Join(words, " "), false
	case aspect == "formula" && errors.As(err, new(*graphio.FormulaError)):
		return "", false
	case err != nil:
		return err.Error(), aspect == "error" && errors.As(err, new(*graphio.Error))
	case aspect == "times":
		return strings.Join(n.Report.Times, " | "), false
	case aspect == "summary":
		return n.Report.Summary, true
	case aspect == "says":
		return fmt.Sprint(n.Report.Notes), true
	case aspect == "notes":
		for _, note := range n.Report.Notes {
			words = append(words, strings.TrimSuffix(fmt.Sprint(note.Kind, "=", note.Count), "=0"))
		}
		return strings.Join(words, " "), false
	}
	return draw(n.Graph), false
}

func TestCases(t *testing.T) {
	for _, c := range loadCases(t) {
		t.Run(c.name, func(t *testing.T) {
			n, err := graphio.Read(t.Context(), c.options, c.files...)
			for _, want := range c.wants {
				seen, partly := observe(want[0], n, err)
				if seen != want[1] && (!partly || !strings.Contains(seen, want[1])) {
					t.Errorf("%s\n got %s\nwant %s", want[0], seen, want[1])
				}
			}
		})
	}
}

func TestEveryAnswerSettlesItsQuestion(t *testing.T) {
	for _, c := range loadCases(t) {
		var q, again *graphio.Question
		if _, err := graphio.Read(t.Context(), c.options, c.files...); !errors.As(err, &q) {
			continue
		}
		for _, a := range q.Answers {
			_, err := graphio.Read(t.Context(), q.Settle(c.options, a.Value), c.files...)
			if err != nil && (!errors.As(err, &again) || again.Flag == q.Flag) {
				t.Errorf("%s: after --%s %s: %v", c.name, q.Flag, a.Value, err)
			}
		}
	}
}
