package importer

import (
	"strconv"
	"strings"

	"github.com/dtgw/dtgw/engine/graphio"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// A question is a source that waits for an answer.
type question struct {
	source
	ask *graphio.Question
}

func (im *Importer) questionDialog() *ui.Node {
	q := im.questions[0]
	dismiss := func() {
		if len(im.questions) > 0 && im.questions[0].ask == q.ask {
			im.questions = im.questions[1:]
		}
	}
	choices := answers(q.ask, func(value string) {
		dismiss()
		q.Options = q.ask.Settle(q.Options, value)
		im.pending[q.Slot] = q.source
		im.start()
	})
	byHand := ui.Button("Choose the columns myself…", func() {
		dismiss()
		im.openPreview(reading{q.source, graphio.Report{Columns: q.ask.Columns, Sample: q.ask.Sample}})
	})
	return ui.Dialog("import-question", "How should "+nameOf(q.Files)+" be read?", dismiss,
		ui.Text("p", sentence(q.ask)),
		ui.If(len(q.ask.Sample) > 0, sampleTable(q.ask.Columns, q.ask.Sample[:min(len(q.ask.Sample), 5)], nil)),
		choices,
		ui.El(".row.importer-actions", ui.If(q.ask.Flag == "columns" && len(q.ask.Columns) > 1, byHand), ui.Button("Cancel", dismiss)),
	).Class("importer-dialog", true)
}

// sentence writes a question with its place.
func sentence(q *graphio.Question) string {
	if q.Line > 0 {
		return "Line " + strconv.Itoa(q.Line) + ": " + q.Text
	}
	return capital(q.Text)
}

func capital(text string) string {
	if text == "" || text[0] >= 0x80 {
		return text
	}
	return strings.ToUpper(text[:1]) + text[1:]
}

func answers(q *graphio.Question, choose func(value string)) *ui.Node {
	list := ui.El(".importer-answers")
	for _, a := range q.Answers {
		list.Add(ui.Button(capital(a.Label), func() { choose(a.Value) }).Attr("data-value", a.Value))
	}
	return list
}

// A paste is the state of the dialog for pasted text.
type paste struct {
	slot int
	text string
}

// Paste opens a dialog that reads typed or pasted text into a slot. The slot is
// ignored if the page has none.
func (im *Importer) Paste(slot int) {
	im.paste = &paste{slot: slot, text: im.pasted}
	im.host.Focus("import-text", -1, -1)
}

func (im *Importer) pasteDialog() *ui.Node {
	p := im.paste
	dismiss := func() { im.paste, im.pasted = nil, p.text }
	field := ui.El("textarea.mono#import-text").Int("rows", 10).Attr("spellcheck", "false").Attr("value", p.text)
	field.Attr("placeholder", "time,source,target\n1,Ann,Bo\n1,Bo,Cy\n3,Ann,Cy").On("input", func(e ui.Event) { p.text = e.Value })
	title := "Paste a network"
	if len(im.slots) > 1 {
		title += " as " + im.slots[p.slot]
	}
	read := ui.Button("Read it", func() {
		dismiss()
		im.Choose(p.slot, []ui.File{{Name: "pasted text", Data: []byte(p.text)}})
	})
	return ui.Dialog("import-paste", title, dismiss,
		ui.Field("One contact to a row: a time and two names", field),
		ui.Text("p.hint", "Cells copied from a spreadsheet work, and so does the text of any file that can be dropped. A row with a time alone is an empty layer."),
		ui.El(".row.importer-actions", ui.Button("Cancel", dismiss),
			read.Class("primary", true).Attr("id", "import-read").Flag("disabled", strings.TrimSpace(p.text) == "")),
	).Class("importer-dialog", true)
}
