package importer

import (
	"slices"
	"strings"

	"github.com/dtgw/dtgw/wasm/internal/ui"
)

// shownVertices is the most vertices listed at once.
const shownVertices = 240

// verticesSection offers a subset of the vertices. With none ticked, all stay.
func (im *Importer) verticesSection() *ui.Node {
	p := im.preview
	if len(p.report.Vertices) == 0 {
		return nil
	}
	keep := func(names []string) {
		p.Options.Vertices = names
		im.revise()
	}
	ticked := make(map[string]bool, len(p.Options.Vertices))
	for _, name := range p.Options.Vertices {
		ticked[name] = true
	}
	found := matching(p.report.Vertices, p.search)
	list := ui.El(".importer-vertices").Attr("role", "group").Attr("aria-label", "Vertices to keep")
	for _, name := range found[:min(len(found), shownVertices)] {
		list.Add(ui.Checkbox(name, ticked[name], func(on bool) {
			names := slices.DeleteFunc(slices.Clone(p.Options.Vertices), func(other string) bool { return other == name })
			if on {
				names = append(names, name)
			}
			keep(names)
		}))
	}
	title := "Vertices: all " + ui.Number(float64(len(p.report.Vertices)))
	if len(ticked) > 0 {
		title = "Vertices: " + ui.Number(float64(len(ticked))) + " of " + ui.Number(float64(len(p.report.Vertices)))
	}
	search := ui.El("input#import-search").Attr("type", "search").Attr("value", p.search)
	return ui.Fold("import-vertices", title,
		ui.Field("Find part of a name, or paste names with commas between them", search.On("input", func(e ui.Event) { p.search = e.Value })),
		ui.El(".row",
			ui.Button("Keep the "+ui.Number(float64(len(found)))+" found", func() { keep(found) }).
				Class("small", true).Attr("id", "import-keep-found").Flag("disabled", p.search == "" || len(found) == 0),
			ui.Button("Keep all", func() { keep(nil) }).Class("small", true).Flag("disabled", len(ticked) == 0),
			ui.Text("span.hint", "Or tick those to keep.")),
		list,
		ui.If(len(found) > shownVertices, ui.Textf("p.hint", "The first %d are listed. Search to find the others.", shownVertices)))
}

// matching returns the names in a comma-separated list or, if the search has no
// comma, those that contain it.
func matching(names []string, search string) []string {
	if search == "" {
		return names
	}
	listed := map[string]bool{}
	for name := range strings.SplitSeq(search, ",") {
		listed[strings.TrimSpace(name)] = true
	}
	part := strings.ToLower(strings.TrimSpace(search))
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return !listed[name] && !strings.Contains(strings.ToLower(name), part)
	})
}
