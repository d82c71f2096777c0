package shell

import (
	"strings"

	"github.com/dtgw/dtgw/wasm/internal/app"
	"github.com/dtgw/dtgw/wasm/internal/ui"
	"github.com/dtgw/dtgw/wasm/internal/work"
)

func (s *Shell) dialogView() *ui.Node {
	dismiss := func() {
		s.dialog = ""
		s.stopFilm()
	}
	switch s.dialog {
	case "share":
		return ui.Dialog("share-dialog", "Share or keep this page", dismiss, s.shareView()...)
	case "export":
		return ui.Dialog("export-dialog", "Save the picture", dismiss, s.exportView()...)
	case "help":
		return ui.Dialog("help-dialog", "Help", dismiss, s.helpView()...)
	}
	return nil
}

// currentWork pauses the page, so that the step kept is the step on show.
func (s *Shell) currentWork() work.Work {
	p := s.player()
	p.Seek(p.Step())
	return s.tab.work()
}

func (s *Shell) share() {
	s.dialog, s.link = "share", ""
	if fragment, ok := s.currentWork().Link(); ok {
		s.link = s.browser.Address() + fragment
	}
}

func (s *Shell) shareView() []*ui.Node {
	link := ui.Text("p.note#too-large", "This work is too large for a link. Save it as a file and send that.")
	if s.link != "" {
		link = ui.El(".stack",
			ui.Text("p", "The link holds everything on this page: the input, the settings and the step. Nothing is sent to a server."),
			ui.El(".row",
				ui.El("input.grow.mono#share-link").Attr("type", "text").Attr("value", s.link).Flag("readonly", true).Attr("aria-label", "Link"),
				ui.Button("Copy link", s.copyLink).Attr("id", "copy-link").Class("primary", true)),
			ui.If(s.notice != "", ui.Text("p.hint", s.notice).Attr("role", "status")),
			ui.If(strings.HasPrefix(s.link, "file:"), ui.Text("p.hint",
				"This copy of the page is a file on your computer. For others, put the address of your site in place of everything before the #.")))
	}
	save := ui.Button("Save as a file", func() {
		s.Download(s.tab.Name+".dtgw", "application/octet-stream", s.currentWork().Encode())
	})
	return []*ui.Node{link,
		ui.El(".row", save.Attr("id", "save-work").Class("primary", s.link == ""),
			ui.FileButton("open-work", "Open saved work", func(files []ui.File) { s.openFile(files[0]) })),
		ui.Text("p.hint", "Saved work also opens when you drop it on the page."),
	}
}

func (s *Shell) copyLink() {
	s.browser.Copy(s.link, func(ok bool) {
		s.Do(func() {
			if ok {
				s.Notify("Link copied.")
			} else {
				s.Notify("The browser would not copy. The link is selected: copy it with the keyboard.")
				s.Focus("share-link", 0, len(s.link))
			}
		})
	})
}

func (s *Shell) helpView() []*ui.Node {
	keys := keyHelp
	if page, ok := s.tab.page.(app.Keyed); ok {
		keys = append(keys[:len(keys):len(keys)], page.Keys()...)
	}
	list := ui.El("dl.keys")
	for _, k := range keys {
		term := ui.El("dt")
		for name := range strings.SplitSeq(k[0], "  ") {
			if len(name) == 1 {
				name = strings.ToUpper(name)
			}
			term.Add(ui.Text("kbd", name))
		}
		list.Add(term, ui.Text("dd", k[1]))
	}
	return []*ui.Node{ui.Template("", "lesson-about"), ui.Text("h3", "Keys"), list}
}
