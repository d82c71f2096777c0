package shell

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/player"
	"github.com/dtgw/dtgw/wasm/internal/ui"
)

const noWebGL = "This browser offers no WebGL 2, so nothing is animated. Each step is shown as a still picture, and all results are given as text."

// View returns the whole document. The stage keeps its place in the tree on
// every route, since an iframe that is moved starts again.
func (s *Shell) View() *ui.Node {
	var v app.View
	s.guard(func() { v = s.tab.page.View() })
	s.stage.shownStep = s.player().Step()
	slot := func(selector string, content *ui.Node) *ui.Node {
		return ui.If(content != nil, ui.El(selector+"-"+s.tab.Name, content))
	}
	main := ui.El("main#main",
		ui.Text("h1.sr-only", s.tab.Title+": dynamic temporal graph warping"),
		slot(".head#head", v.Head),
		s.stageView(v),
		ui.El(".under#under", s.caption(v.Caption), s.transport(), s.readout(v.Readout),
			ui.If(s.stage.noWebGL, ui.Text("p.note#no-webgl", noWebGL))),
		slot(".side#side", v.Side),
		slot(".foot#foot", v.Foot),
	).Attr("data-route", s.tab.Name)
	return ui.El("#app", s.header(), main, s.messages(), s.dialogView())
}

func (s *Shell) header() *ui.Node {
	nav := ui.El("nav").Attr("aria-label", "Pages")
	for _, t := range s.tabs {
		link := ui.Text("a", t.Title).Attr("href", "#/"+t.Name)
		if t == s.tab {
			link.Attr("aria-current", "page")
		}
		nav.Add(link)
	}
	tool := func(id, icon, text string, click func()) *ui.Node {
		return ui.El("button.quiet#"+id, ui.Icon(icon), ui.Text("span", text)).Attr("type", "button").Attr("title", text).OnClick(click)
	}
	return ui.El("header.top#top",
		ui.El("p.brand", ui.Text("b", "dtgw"), ui.Text("span", "dynamic temporal graph warping")),
		nav,
		ui.El(".tools",
			tool("share", "link", "Share", s.share),
			tool("export", "image", "Picture", s.openExport),
			tool("present", "present", "Present", func() { s.SetPresenting(true) }),
			ui.IconButton("theme", "Dark theme", s.switchTheme).Attr("id", "theme").Aria("pressed", s.dark),
			ui.IconButton("help", "Help and keys", func() { s.dialog = "help" }).Attr("id", "help"),
		))
}

func (s *Shell) stageView(v app.View) *ui.Node {
	stage := ui.El(".stage#stage", ui.El("#canvas-home").Flag("data-keep", true))
	if s.stage.noWebGL && s.stage.standIn != "" {
		stage.Add(ui.El("img").Attr("src", s.stage.standIn).Attr("alt", "").Attr("draggable", "false"))
	}
	return stage.Attr("tabindex", "0").Attr("role", "application").Attr("aria-roledescription", "picture").
		Attr("aria-label", cmp.Or(v.Picture, "The picture.")+" Press N and B to point at its parts.").
		Attr("style", fmt.Sprintf("--narrow-height:%dpx", cmp.Or(v.NarrowHeight, 480)))
}

// caption announces each step, unless steps pass faster than speech.
func (s *Shell) caption(text string) *ui.Node {
	live := "polite"
	if p := s.player(); p.Playing() && p.Seconds(p.Step()) < 1 {
		live = "off"
	}
	return ui.Text("p.caption#caption", text).Attr("aria-live", live).Aria("atomic", true)
}

// readout is announced while the keyboard points into the picture.
func (s *Shell) readout(content *ui.Node) *ui.Node {
	n := ui.El(".readout#readout-"+s.tab.Name, content)
	if s.pointer.cursor.Kind != "" {
		n.Attr("aria-live", "polite")
	}
	return n
}

func (s *Shell) transport() *ui.Node {
	p := s.player()
	pager, pages := s.tab.page.(app.Pager)
	leave := ui.If(s.presenting, ui.IconButton("close", "Stop presenting", func() { s.SetPresenting(false) }).Attr("id", "leave"))
	bar := ui.El(".transport#transport").Attr("role", "group").Attr("aria-label", "Animation")
	if p.Steps() == 0 && !pages {
		return ui.If(s.presenting, bar.Add(leave))
	}
	icon, verb := "play", "Play"
	if p.Playing() {
		icon, verb = "pause", "Pause"
	}
	stepper := func(id, label string, direction int, atEnd bool) *ui.Node {
		return ui.IconButton(id, label, func() { s.step(direction) }).Attr("id", "step-"+id).
			Aria("disabled", atEnd && (!pages || !pager.CanTurn(direction)))
	}
	last := max(0, p.Steps()-1)
	place := fmt.Sprintf("%d / %d", p.Step()+1, last+1)
	// With one step there is nothing to play; the space stays, so that the stage keeps its size.
	return bar.Class("idle", last == 0).Class("paged", pages).Add(
		stepper("back", "Previous step", -1, p.Step() == 0),
		ui.IconButton(icon, verb, p.Toggle).Attr("id", "play").Class("primary", true),
		stepper("forward", "Next step", +1, p.Step() == last),
		ui.Slider(0, last, p.Step(), p.Seek).Attr("id", "scrub").Attr("aria-label", "Step").Attr("aria-valuetext", place),
		ui.Text("span.place#step", place).Int("data-value", p.Step()),
		speedMenu(p),
		leave,
	)
}

func speedMenu(p *player.Player) *ui.Node {
	var options []ui.Option
	for _, speed := range player.Speeds {
		options = append(options, ui.Option{Value: ui.Number(speed), Text: ui.Number(speed) + "×"})
	}
	return ui.Select(options, ui.Number(p.Speed()), func(value string) {
		if speed, err := strconv.ParseFloat(value, 64); err == nil {
			p.SetSpeed(speed)
		}
	}).Attr("id", "speed").Label("Speed")
}

func (s *Shell) messages() *ui.Node {
	n := ui.El("aside.messages#messages").Attr("aria-label", "Messages")
	if s.problem != "" {
		n.Add(ui.El(".problem#problem", ui.Alert(s.problem), ui.IconButton("close", "Dismiss", func() { s.problem = "" })))
	}
	return n.Add(ui.El("#notice", ui.If(s.notice != "", ui.Text("p.notice", s.notice))).Attr("role", "status"))
}
