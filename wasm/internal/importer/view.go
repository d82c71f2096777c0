package importer

import (
	"maps"
	"path"
	"slices"
	"strconv"

	"github.com/dtgw/dtgw/engine/graphio"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// View shows the progress with its Stop button, the errors, and whichever dialog
// is open. It takes no room when there is nothing to show.
func (im *Importer) View() *ui.Node {
	view := ui.El(".importer#importer")
	if im.Busy() {
		view.Add(ui.El(".importer-progress#import-progress",
			ui.Text("span.hint", "Reading "+im.pendingName()+"…"),
			ui.El(".row", ui.Progress("Reading", im.share).Class("grow", true),
				ui.Button("Stop", im.stop).Class("small", true).Attr("id", "import-stop"))))
	}
	if len(im.problems) > 0 {
		errors := ui.El(".importer-errors#import-error")
		for _, problem := range im.problems[:min(len(im.problems), 5)] {
			errors.Add(ui.Alert(problem))
		}
		errors.Add(ui.If(len(im.failed) > 0, ui.El(".row", ui.Button("Try again", im.retry).Class("small", true))))
		view.Add(errors.Add(ui.IconButton("close", "Dismiss", im.dismiss)))
	}
	switch {
	case im.preview != nil:
		view.Add(im.previewDialog())
	case len(im.questions) > 0:
		view.Add(im.questionDialog())
	case im.paste != nil:
		view.Add(im.pasteDialog())
	}
	return view
}

func (im *Importer) pendingName() string {
	var files []graphio.File
	for _, slot := range slices.Sorted(maps.Keys(im.pending)) {
		files = append(files, im.pending[slot].Files...)
	}
	return nameOf(files)
}

func nameOf(files []graphio.File) string {
	if len(files) == 1 {
		return path.Base(files[0].Name)
	}
	return ui.Count(len(files), "file", "files")
}

// Line says how the network in a slot was read, with the notes, and opens the
// preview. It is nil if that network did not come from this importer.
func (im *Importer) Line(slot int) *ui.Node {
	r, ok := im.held[slot]
	if !ok {
		return nil
	}
	id := "import-line-" + strconv.Itoa(slot)
	open := ui.El("button.importer-summary#"+id+"-open", ui.T(r.report.Summary+" "), ui.Text("span", "Change…"))
	open.Attr("type", "button").Attr("aria-haspopup", "dialog").OnClick(func() { im.openPreview(r) })
	return ui.El(".importer-line#"+id, open, notes(r.report.Notes))
}

func notes(all []graphio.Note) *ui.Node {
	list := ui.El("ul.importer-notes")
	for _, note := range all {
		list.Add(ui.Text("li", note.Text))
	}
	return ui.If(len(all) > 0, list)
}
