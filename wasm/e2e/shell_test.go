//go:build !js

package e2e

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
)

func TestCanvasDrawsAndFollowsTheKeys(t *testing.T) {
	p := open(t, "compare")
	before := p.picture()
	if inked(before) < 0.01 {
		t.Fatalf("only %.2f%% of the canvas is drawn", 100*inked(before))
	}
	p.keys(input.ArrowRight, input.PageDown)
	if step := p.value("#step"); step != "2" {
		t.Errorf("step %s after two keys, want 2", step)
	}
	if difference(before, p.picture()) == 0 {
		t.Error("the picture did not change")
	}
	p.keys(input.Home)
	if d := difference(before, p.picture()); d != 0 {
		t.Errorf("the first step now differs in %.2f%% of its pixels", 100*d)
	}
}
