package editor

import (
	"fmt"
	"testing"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/app/apptest"
	"github.com/dtgw/dtgw/wasm/internal/scene"
	"github.com/dtgw/dtgw/wasm/internal/sketch"
	"github.com/dtgw/dtgw/wasm/internal/ui"
	"github.com/dtgw/dtgw/wasm/internal/views"
)

// A user works the page through its controls and its stage.
type user struct {
	*page
	t    testing.TB
	host *apptest.Host
	w, h float64
}

func newUser(t testing.TB) *user {
	host := &apptest.Host{}
	u := &user{New(host).(*page), t, host, 880, 536}
	host.Settle()
	return u
}

func vertex(side sketch.Side, v int) scene.Target { return scene.Target{Kind: vertexKinds[side], A: v} }

func layer(side sketch.Side, i int) scene.Target { return scene.Target{Kind: layerKinds[side], A: i} }

func cell(i, j int) scene.Target { return scene.Target{Kind: views.Cell, A: i, B: j} }

func (u *user) frame() *scene.Scene { return apptest.Draw(u.page, u.w, u.h) }

func (u *user) find(t scene.Target) scene.Point {
	u.t.Helper()
	area, ok := views.Find(u.frame(), t)
	if !ok {
		u.t.Fatalf("%v is not on the stage", t)
	}
	return area.Center()
}

func (u *user) send(g app.Gesture, at scene.Point) bool {
	hit := u.frame().HitAt(at)
	return u.Point(app.Pointer{Gesture: g, At: at, Target: hit.Target, Area: hit.Area})
}

func (u *user) tap(at scene.Point) {
	u.send(app.Hover, at)
	if u.send(app.Press, at) {
		u.send(app.Release, at)
	}
	u.send(app.Click, at)
	u.host.Settle()
}

// pull drags in small steps from point to point.
func (u *user) pull(points ...scene.Point) {
	u.send(app.Hover, points[0])
	if !u.send(app.Press, points[0]) {
		return
	}
	for k := 1; k < len(points); k++ {
		for step := range 12 {
			u.send(app.Drag, points[k-1].Toward(points[k], float64(step+1)/12))
		}
	}
	u.send(app.Release, points[len(points)-1])
	u.host.Settle()
}

func (u *user) button(name string) {
	apptest.Click(u.page, name)
	u.host.Settle()
}

func (u *user) set(id, value string) {
	apptest.ByID(u.page, id).Fire(ui.Event{Type: "change", Value: value})
	u.host.Settle()
}

func (u *user) keys(names ...string) {
	for _, name := range names {
		u.Key(ui.Key{Name: name})
	}
	u.host.Settle()
}

// value returns the data-value of an element, or "absent".
func (u *user) value(id string) string {
	n := apptest.ByID(u.page, id)
	if n == nil {
		return "absent"
	}
	value, _ := n.Get("data-value")
	return value
}

func (u *user) text() string { return apptest.Tree(u.page).PlainText() }

func (u *user) expect(what string, got any, want string) {
	u.t.Helper()
	if fmt.Sprint(got) != want {
		u.t.Errorf("%s: got %v, want %s", what, got, want)
	}
}

// document writes out all that is saved.
func (u *user) document() string {
	state := u.Save()
	return fmt.Sprint(state.Doc, *state.Graphs[0], *state.Graphs[1])
}
