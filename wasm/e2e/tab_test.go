//go:build !js

package e2e

import (
	"bytes"
	"cmp"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// patience bounds every wait. It is no measure of speed.
const patience = 90 * time.Second

// A tab is the site in a fresh browser profile. The test fails if the page
// throws, panics or asks another host for anything.
type tab struct {
	*rod.Page
	t         testing.TB
	site      builtSite
	downloads string
}

type setup struct {
	width, height int  // 1280 by 720 if zero
	motion        bool // otherwise reduced, so that the page opens paused
	dark          bool
	script        string // runs first in every document
}

// open shows a route, such as "compare", and waits until the page is ready.
func open(t testing.TB, route string) *tab {
	t.Helper()
	return newTab(t, setup{}).visit(route)
}

func newTab(t testing.TB, s setup) *tab {
	t.Helper()
	if chromiumPath() == "" {
		absent(t, "no Chromium on the PATH or in DTGW_CHROMIUM")
	}
	p := &tab{t: t, downloads: t.TempDir()}
	var err error
	p.site, err = site()
	p.check(err)
	browser, err := chromium()
	p.check(err)
	profile, err := browser.Incognito()
	p.check(err)
	t.Cleanup(func() { profile.Close() })
	p.check(proto.BrowserSetDownloadBehavior{Behavior: "allow", BrowserContextID: profile.BrowserContextID, DownloadPath: p.downloads}.Call(profile))
	page, err := profile.Page(proto.TargetCreateTarget{})
	p.check(err)
	p.Page = page.WithPanic(func(fault any) {
		t.Helper()
		t.Fatal(fault)
	})
	p.MustSetViewport(cmp.Or(s.width, 1280), cmp.Or(s.height, 720), 1, false)
	p.check(proto.EmulationSetEmulatedMedia{Features: []*proto.EmulationMediaFeature{
		{Name: "prefers-reduced-motion", Value: map[bool]string{false: "reduce", true: "no-preference"}[s.motion]},
		{Name: "prefers-color-scheme", Value: map[bool]string{false: "light", true: "dark"}[s.dark]},
	}}.Call(p))
	p.MustEvalOnNewDocument(s.script)
	p.watch()
	return p
}

func (p *tab) watch() {
	var lock sync.Mutex
	var faults []string
	fault := func(text string) {
		lock.Lock()
		defer lock.Unlock()
		faults = append(faults, text)
	}
	page, stop := p.WithCancel()
	go page.EachEvent(func(e *proto.RuntimeExceptionThrown) {
		fault("exception: " + cmp.Or(e.ExceptionDetails.Exception, &proto.RuntimeRemoteObject{}).Description)
	}, func(e *proto.RuntimeConsoleAPICalled) {
		if len(e.Args) > 0 && strings.Contains(e.Args[0].Value.Str(), "panic") {
			fault(e.Args[0].Value.Str())
		}
	}, func(e *proto.NetworkRequestWillBeSent) {
		if url := e.Request.URL; strings.HasPrefix(url, "http") && !strings.HasPrefix(url, p.site.url) {
			fault("request outside the site: " + url)
		}
	})()
	p.t.Cleanup(func() {
		stop()
		lock.Lock()
		defer lock.Unlock()
		for _, text := range faults {
			p.t.Error(text)
		}
	})
}

func (p *tab) check(err error) {
	p.t.Helper()
	if err != nil {
		p.t.Fatal(err)
	}
}

func (p *tab) visit(route string) *tab {
	p.t.Helper()
	p.MustNavigate(p.site.url + "#/" + route)
	return p.ready()
}

func (p *tab) reload() *tab {
	p.t.Helper()
	p.MustEval(`() => delete document.documentElement.dataset.ready`)
	p.check(proto.PageReload{}.Call(p))
	return p.ready()
}

func (p *tab) ready() *tab {
	p.t.Helper()
	p.until(`document.documentElement.dataset.ready && !document.getElementById("loading")`)
	p.frames()
	return p
}

// frames lets the browser draw what is due.
func (p *tab) frames() {
	p.MustEval(`async () => { for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame) }`)
}

// until waits for a JavaScript expression to be true.
func (p *tab) until(expression string) {
	p.t.Helper()
	for start := time.Now(); time.Since(start) < patience; time.Sleep(40 * time.Millisecond) {
		if r, err := p.Eval(`() => Boolean(` + expression + `)`); err == nil && r.Value.Bool() {
			return
		}
	}
	p.t.Fatalf("gave up waiting for %s; the page says:\n%.3000s", expression, p.MustEval(`() => document.body.innerText`).Str())
}

// find waits for an element.
func (p *tab) find(selector string) *rod.Element {
	p.t.Helper()
	p.until("document.querySelector(`" + selector + "`)")
	return p.MustElement(selector)
}

func (p *tab) text(selector string) string {
	p.t.Helper()
	return p.find(selector).MustText()
}

// untilText waits until an element's text holds a part.
func (p *tab) untilText(selector, part string) {
	p.t.Helper()
	p.until("document.querySelector(`" + selector + "`)?.innerText.includes(`" + part + "`)")
}

// value waits for an element to have a data-value, and returns it.
func (p *tab) value(selector string) string {
	p.t.Helper()
	return *p.find(selector + `[data-value]:not([data-value=""])`).MustAttribute("data-value")
}

func (p *tab) click(selector string) {
	p.t.Helper()
	p.find(selector).Timeout(patience).MustClick()
}

// press clicks the button that has the given text or label.
func (p *tab) press(name string) {
	p.t.Helper()
	button := "[...document.querySelectorAll('button, summary, a')].find(b => b.checkVisibility() && [b.innerText.trim(), b.ariaLabel].includes(`" + name + "`))"
	p.until(button)
	p.MustElementByJS("() => " + button).Timeout(patience).MustClick()
}

// fill replaces a field's text and reports it as typed and finished.
func (p *tab) fill(selector, text string) {
	p.t.Helper()
	p.find(selector).MustEval(`text => {
		this.value = text
		for (const type of ["input", "change"]) this.dispatchEvent(new Event(type, {bubbles: true}))
	}`, text)
}

func (p *tab) keys(keys ...input.Key) { p.check(p.Keyboard.Type(keys...)) }

// onStage turns pixels of the stage into a place in the window.
func (p *tab) onStage(x, y float64) proto.Point {
	box := p.find("#stage").MustShape().Box()
	return proto.Point{X: box.X + x, Y: box.Y + y}
}

// drop drags real files onto the canvas.
func (p *tab) drop(paths ...string) {
	p.t.Helper()
	at, data := p.onStage(80, 80), &proto.InputDragData{Items: []*proto.InputDragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, phase := range []proto.InputDispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		p.check(proto.InputDispatchDragEvent{Type: phase, X: at.X, Y: at.Y, Data: data}.Call(p))
	}
}

// download waits for a downloaded file whose name matches the pattern.
func (p *tab) download(pattern string) (path string, data []byte) {
	p.t.Helper()
	for start := time.Now(); time.Since(start) < patience; time.Sleep(40 * time.Millisecond) {
		paths, _ := filepath.Glob(filepath.Join(p.downloads, pattern))
		for _, path := range paths {
			if data, _ := os.ReadFile(path); len(data) > 0 {
				return path, data
			}
		}
	}
	p.t.Fatalf("no download matches %s", pattern)
	return "", nil
}

// picture returns what the stage shows on the screen.
func (p *tab) picture() image.Image {
	p.t.Helper()
	p.frames()
	box := p.find("#stage").MustShape().Box()
	clip := &proto.PageViewport{X: box.X, Y: box.Y + p.MustEval(`() => scrollY`).Num(), Width: box.Width, Height: box.Height, Scale: 1}
	data, err := p.Screenshot(false, &proto.PageCaptureScreenshot{Clip: clip})
	p.check(err)
	img, err := png.Decode(bytes.NewReader(data))
	p.check(err)
	return img
}

// difference returns the share of pixels in which two pictures clearly differ.
func difference(a, b image.Image) float64 {
	r, differing := a.Bounds(), 0
	far := func(u, v uint32) bool { return max(u, v)-min(u, v) > 0x3000 }
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			ar, ag, ab, _ := a.At(x, y).RGBA()
			br, bg, bb, _ := b.At(x, y).RGBA()
			if far(ar, br) || far(ag, bg) || far(ab, bb) {
				differing++
			}
		}
	}
	return float64(differing) / float64(r.Dx()*r.Dy())
}

// inked returns the share of a picture that is not its background.
func inked(img image.Image) float64 {
	return difference(img, image.NewUniform(img.At(img.Bounds().Dx()/2, 2)))
}
