// Package exercises is the page on which a student answers generated questions,
// takes hints, and watches the worked answer.
package exercises

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/player"
	"github.com/dtgw/dtgw/wasm/internal/quiz"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/slides"
)

type page struct {
	host    app.Host
	sheet   *sheet
	sheets  map[quiz.Kind]*sheet // the latest of each kind
	deck    slides.Deck          // the worked answer, while it is on show
	pointed scene.Target
	refusal string // why a typed seed was not taken
}

// New returns the first exercise of seed 1.
func New(host app.Host) app.Page {
	p := &page{host: host, sheets: map[quiz.Kind]*sheet{}}
	p.generate(quiz.Kinds[0], 1)
	return p
}

func (p *page) generate(kind quiz.Kind, seed int) {
	e, err := quiz.Generate(kind, seed)
	if err != nil {
		p.refusal = "That seed was not used: " + err.Error() + "."
		return
	}
	if p.sheets[kind] != nil {
		p.host.Checkpoint()
	}
	p.show(newSheet(e), false)
}

// choose returns to the sheet of a kind, or makes one with the seed in use.
func (p *page) choose(kind quiz.Kind) {
	if sh := p.sheets[kind]; sh != nil {
		p.show(sh, false)
	} else {
		p.generate(kind, p.sheet.Seed)
	}
}

// Receive implements app.Receiver: it shows the exercise of a kind.
func (p *page) Receive(message any) bool {
	kind, ok := message.(quiz.Kind)
	if ok {
		p.choose(kind)
		p.host.Focus("kind-"+string(kind), -1, -1)
	}
	return ok
}

func (p *page) show(sh *sheet, worked bool) {
	p.sheet, p.sheets[sh.Kind], p.pointed, p.refusal = sh, sh, scene.Target{}, ""
	p.deck.Player.Still = p.host.Still()
	p.deck.Load(nil)
	if worked {
		p.deck.Load(sh.worked())
	}
}

func (p *page) working() bool { return len(p.deck.Slides) > 0 }

func (p *page) toggleWorked() {
	if p.show(p.sheet, !p.working()); p.working() && !p.host.Still() {
		p.deck.Player.Animate(0)
		p.deck.Player.Toggle()
	}
}

func (p *page) slide() (slides.Slide, float64) {
	if p.working() {
		return p.deck.Current()
	}
	return slides.Slide{Caption: p.sheet.caption(), Figure: p.sheet.bench}, 1
}

// Draw implements app.Page.
func (p *page) Draw(s *scene.Scene) {
	sl, t := p.slide()
	sl.Draw(s, slides.Cue{T: t, Pointed: p.pointed, Term: sl.Term})
}

// Player implements app.Page. It has steps only while the worked answer shows.
func (p *page) Player() *player.Player { return &p.deck.Player }

// Point implements app.Pointable.
func (p *page) Point(e app.Pointer) bool {
	if e.Gesture == app.Hover && e.Target != p.pointed {
		p.pointed = e.Target
		return true
	}
	return e.Gesture == app.Click && !p.working() && p.sheet.bench.Click(e.Target)
}

// savedSheet is the stored form of a sheet. Unless it is about the gadget, it
// takes the next two of the saved graphs.
type savedSheet struct {
	Question quiz.Question `json:"question"`
	Answer   quiz.Answer   `json:"answer"`
	Hints    int           `json:"hints,omitempty"`
	Checked  bool          `json:"checked,omitempty"`
}

// document is the stored form of the page.
type document struct {
	Kind   quiz.Kind    `json:"kind"` // of the sheet on show
	Sheets []savedSheet `json:"sheets"`
	Worked bool         `json:"worked,omitempty"`
}

// Save implements app.Page.
func (p *page) Save() app.State {
	doc := document{Kind: p.sheet.Kind, Worked: p.working()}
	var graphs []*engine.Graph
	for _, kind := range quiz.Kinds {
		sh := p.sheets[kind]
		if sh == nil {
			continue
		}
		doc.Sheets = append(doc.Sheets, savedSheet{sh.Question, sh.bench.Answer(), sh.hints, sh.verdict() != nil})
		if kind != quiz.Gadget {
			graphs = append(graphs, sh.G, sh.H)
		}
	}
	return app.State{Doc: doc, Graphs: graphs}
}

// Load implements app.Page.
func (p *page) Load(data []byte, graphs []*engine.Graph) error {
	var doc document
	if err := json.Unmarshal(data, &doc); err != nil {
		return fmt.Errorf("the exercise cannot be read: %w", err)
	}
	sheets := map[quiz.Kind]*sheet{}
	for _, saved := range doc.Sheets {
		q := &saved.Question
		if q.Kind != quiz.Gadget && len(graphs) >= 2 {
			q.G, q.H, graphs = graphs[0], graphs[1], graphs[2:]
		}
		if sheets[q.Kind] != nil {
			return errors.New("it holds two exercises of one kind")
		}
		sh, err := restore(saved)
		if err != nil {
			return err
		}
		sheets[q.Kind] = sh
	}
	if sheets[doc.Kind] == nil {
		return fmt.Errorf("it holds no exercise called %q", doc.Kind)
	}
	p.sheets = sheets
	p.show(sheets[doc.Kind], doc.Worked)
	return nil
}

func restore(saved savedSheet) (*sheet, error) {
	e, err := quiz.Open(saved.Question)
	if err != nil {
		return nil, err
	}
	sh := newSheet(e)
	if !sh.bench.Restore(saved.Answer) || saved.Hints < 0 || saved.Hints > len(e.Hints) {
		return nil, fmt.Errorf("the answer to “%s” does not fit its question", e.Kind.Title())
	}
	if sh.hints = saved.Hints; saved.Checked {
		sh.check()
	}
	return sh, nil
}
