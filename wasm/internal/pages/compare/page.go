// Package compare is the main page: two networks, their distance, and the two
// stories of how it comes about.
package compare

import (
	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/examples"
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/importer"
	"github.com/dtgw/dtgw/wasm/internal/player"
	"github.com/dtgw/dtgw/wasm/internal/story"
	"github.com/dtgw/dtgw/wasm/internal/ui"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

var letters = [2]string{"G", "H"}

// A network is one of the two that are compared.
type network struct {
	graph  *engine.Graph
	layout *views.Layout // from the worker; nil until it has come
}

type page struct {
	host     app.Host
	gallery  []examples.Network
	importer *importer.Importer

	doc      document
	networks [2]network
	half     bool // one file has come, and its fellow may follow

	model *views.Model
	run   run
	story story.Story

	player   player.Player
	explorer views.Explorer
	scrub    *app.Pointer // the press that began a drag along an overview
	form     form
	tables   tables
}

// New returns the page, with the first example solved and playing.
func New(host app.Host) app.Page {
	p := &page{host: host, gallery: examples.Networks()}
	p.importer = importer.New(host, letters[:], p.imported)
	p.openExample(p.gallery[0])
	return p
}

func (p *page) Player() *player.Player { return &p.player }

func (p *page) View() app.View {
	return app.View{
		Head:         p.head(),
		Caption:      p.story.Caption(p.player.Step()),
		Readout:      p.readout(),
		Side:         ui.El(".stack", p.welcome(), p.importer.View(), p.resultCard(), p.networksCard(), p.settingsCard()),
		Foot:         p.foot(),
		Picture:      "The layers of G and H as two film strips joined by the warping path, one pair of layers drawn large, and a matrix of costs. The tables below hold the same as text.",
		NarrowHeight: p.narrowHeight(),
	}
}

func (p *page) graphs() (g, h *engine.Graph) { return p.networks[0].graph, p.networks[1].graph }
