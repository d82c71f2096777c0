package exercises

import (
	"fmt"
	"reflect"

	"github.com/dtgw/dtgw/engine"
	"github.com/dtgw/dtgw/wasm/internal/quiz"
	"github.com/dtgw/dtgw/wasm/internal/slides"
	"github.com/dtgw/dtgw/wasm/internal/toy"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// A sheet is an exercise and the student's work on it.
type sheet struct {
	*quiz.Exercise
	set    slides.Set    // unless the exercise is about the gadget
	gadget slides.Gadget // if it is
	bench  slides.Bench
	advice string // how to answer
	hints  int    // how many have been taken

	judged  quiz.Answer
	outcome *quiz.Verdict
}

func newSheet(e *quiz.Exercise) *sheet {
	sh := &sheet{Exercise: e}
	if e.Kind == quiz.Gadget {
		sh.gadget = slides.NewGadget(e.Instance)
	} else {
		sh.set = slides.NewSet(e.Pair)
	}
	switch e.Kind {
	case quiz.Price:
		sh.bench, sh.advice = newNumberBench(sh), "Click the cost in the row of numbers, or type it in; then press Check."
	case quiz.Zero:
		sh.bench, sh.advice = newYesNoBench(sh), "Compare the two films, choose yes or no, then press Check."
	case quiz.Gadget:
		sh.bench, sh.advice = sh.gadget.Bench(e.Start), "Click a variable to flip it, a clause to enlarge it, and a layer of H to choose its literal; a chosen literal is ringed green if true, red if false."
	case quiz.Mapping:
		sh.bench = &slides.PairBench{Shot: sh.set.Shot(slides.FilmsAndMatrix, e.Start.Mapping, e.Path).Of(views.AssignmentMatrix), MayMap: true}
		sh.advice = "Click an entry of the table to pair its row with its column."
	case quiz.Path:
		sh.bench = &slides.PairBench{Shot: sh.set.Shot(slides.FilmsAndMatrix, e.Mapping, e.Start.Path), MayWarp: true}
		sh.advice = "Click cells to lead the path to the bottom right corner; click an earlier cell to go on from there."
	case quiz.Stuck:
		sh.bench = &slides.PairBench{Shot: sh.set.Shot(slides.BothMatrices, e.Mapping, e.Path), MayMap: true, MayWarp: true}
		sh.advice = "Click entries of the assignment to change partners, and cells of the grid to redraw the path; each table follows the other."
	}
	return sh
}

func (sh *sheet) check() {
	sh.judged = sh.bench.Answer()
	sh.outcome = new(sh.Check(sh.judged))
}

// verdict is nil unless the answer is still the one that was checked.
func (sh *sheet) verdict() *quiz.Verdict {
	if !reflect.DeepEqual(sh.judged, sh.bench.Answer()) {
		return nil
	}
	return sh.outcome
}

func (sh *sheet) caption() string {
	if v := sh.verdict(); v != nil {
		return v.Text
	}
	a := sh.bench.Answer()
	switch {
	case a.Path != nil && !sh.Pair.Finished(a.Path):
		return fmt.Sprintf("%s Your path has reached %s for %d.", sh.advice, toy.CellText(a.Path[len(a.Path)-1]), sh.Pair.Cost(a.Mapping, a.Path))
	case a.Path != nil:
		return fmt.Sprintf("%s Your answer costs %d.", sh.advice, sh.Pair.Cost(a.Mapping, a.Path))
	}
	if b, ok := sh.bench.(*slides.GadgetBench); ok {
		return fmt.Sprintf("%s Your answer costs %d.", sh.advice, b.To.State.Total)
	}
	return sh.advice
}

// still shows the one pair of layers of a pricing exercise.
func (sh *sheet) still(layout slides.Layout) *slides.Shot {
	return sh.set.Shot(layout, sh.Mapping, toy.Origin()).At(engine.Cell{})
}
