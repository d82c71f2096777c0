package reduction

import (
	"errors"
	"strconv"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/dtgw/dtgw/examples"
	"github.com/dtgw/dtgw/reductions"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

var presets = examples.Formulas()

func (p *page) side() *ui.Node {
	return ui.El(".stack", p.formulaCard(), p.solveCard(), p.normalisingCard(), p.instanceCard())
}

func (p *page) formulaCard() *ui.Node {
	f := &p.form
	field := ui.El("textarea.mono#formula").Attr("value", f.text).Int("rows", 3).Attr("aria-label", "Formula, typed or DIMACS").
		Attr("spellcheck", "false").Attr("autocapitalize", "off").Attr("autocomplete", "off").Attr("placeholder", "(a | !b | c) & (b | !c)").
		Aria("invalid", f.fault != nil).On("input", func(e ui.Event) { p.typed(e.Value) }).On("keydown", func(e ui.Event) {
		if e.Key.Ctrl && e.Key.Name == "Enter" {
			p.solve()
		}
	})
	picker, note := p.presetPicker()
	messages := ui.El(".stack#formula-messages", ui.Alert(f.refusal), p.faultView(), ui.If(note != "", ui.Text("p.hint", note)))
	for _, warning := range f.warnings {
		messages.Add(ui.Text("p.note", "Note: "+p.inFile(warning)+".").Attr("role", "status"))
	}
	return ui.Card("Formula",
		ui.El(".row.preset-row", picker,
			ui.IconButton("undo", "Undo", p.undo).Flag("disabled", len(f.undone) == 0),
			ui.IconButton("redo", "Redo", p.redo).Flag("disabled", len(f.redone) == 0)),
		field, p.solveButtons(), messages,
		ui.El(".row#formula-ways", p.notation(), ui.FileButton("file-formula", "Open", p.openFiles).Class("small", true)),
		p.builderFold(), p.randomFold())
}

func (p *page) inFile(message string) string {
	if p.form.file == "" {
		return message
	}
	return p.form.file + ": " + message
}

func (p *page) presetPicker() (picker *ui.Node, note string) {
	options, chosen := []ui.Option{{Text: "Your own formula"}}, ""
	for _, preset := range presets {
		options = append(options, ui.Option{Value: preset.ID, Text: preset.Title})
		if preset.Text == p.form.text {
			chosen, note = preset.ID, preset.Note
		}
	}
	return ui.Select(options, chosen, func(id string) {
		for _, preset := range presets {
			if preset.ID == id {
				p.settle()
				p.enter(preset.Text, "")
			}
		}
	}).Attr("id", "preset").Label("Preset formula"), note
}

// notation rewrites the text in the other form.
func (p *page) notation() *ui.Node {
	return ui.Tabs("Notation", []ui.Option{{Value: "false", Text: "Typed"}, {Value: "true", Text: "DIMACS"}}, strconv.FormatBool(p.form.dimacs), func(value string) {
		p.settle()
		if dimacs := value == "true"; p.form.fault == nil && dimacs != p.form.dimacs {
			p.write(p.in.Source, dimacs)
		}
	})
}

// faultView gives the error with the text around its place.
func (p *page) faultView() *ui.Node {
	if p.form.fault == nil {
		return nil
	}
	view := ui.El(".alert#formula-fault", ui.Text("p", p.inFile(p.form.fault.Error())+".")).Attr("role", "alert")
	var fault *reductions.SyntaxError
	if errors.As(p.form.fault, &fault) {
		const reach = 24
		text := p.form.settled
		before, after := text[max(0, fault.Offset-reach):fault.Offset], text[fault.End:min(len(text), fault.End+reach)]
		before = before[strings.LastIndexByte(before, '\n')+1:]
		after, _, _ = strings.Cut(after, "\n")
		whole := func(s string) string { return strings.ToValidUTF8(s, "") }
		place := ui.El("button.place.mono", ui.T(whole(before)), ui.Text("mark", whole(text[fault.Offset:min(fault.End, fault.Offset+2*reach)])), ui.T(whole(after)))
		view.Add(place.Attr("type", "button").Attr("title", "Go to this place").OnClick(p.showFault))
	}
	return view.Add(ui.Text("p.hint", "The picture still shows the last formula that could be read."))
}

// showFault puts the cursor on the fault.
func (p *page) showFault() {
	var fault *reductions.SyntaxError
	if errors.As(p.form.fault, &fault) {
		units := func(end int) int { return len(utf16.Encode([]rune(p.form.settled[:end]))) }
		p.host.Focus("formula", units(fault.Offset), units(fault.End))
	}
}

func (p *page) randomFold() *ui.Node {
	f := &p.form
	size := func(label string, value *int, least, most int) *ui.Node {
		return ui.Field(label, ui.Input("number", strconv.Itoa(*value), func(text string) {
			if n, err := strconv.Atoi(text); err == nil {
				*value = max(least, min(most, n))
			}
		}).Int("min", least).Int("max", most))
	}
	draw := ui.Button("Draw", func() {
		p.settle()
		p.write(examples.RandomFormula(f.variables, f.clauses, uint64(time.Now().UnixNano())), f.dimacs)
	})
	return ui.Fold("random", "Draw a random one",
		ui.El(".random-row", size("Variables", &f.variables, 3, 250), size("Clauses", &f.clauses, 1, 1000), draw.Attr("id", "draw-formula")),
		ui.Text("p.hint", "Random formulas are hardest at about 4.3 clauses for each variable."))
}
