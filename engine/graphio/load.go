package graphio

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/dtgw/dtgw/engine/graphio/internal/contact"
	"github.com/dtgw/dtgw/engine/graphio/internal/document"
	"github.com/dtgw/dtgw/engine/graphio/internal/fault"
	"github.com/dtgw/dtgw/engine/graphio/internal/stamp"
	"github.com/dtgw/dtgw/engine/graphio/internal/table"
	"github.com/dtgw/dtgw/engine/graphio/internal/unpack"
)

// A part is one file that is not packed, or one sheet of a workbook.
type part struct {
	name  string // for messages
	short string // as Options.Part takes it
	data  []byte
	sheet bool
}

// load reads the files of one network into a log, and names them.
func load(in Input, meter fault.Meter) (log *contact.Log, name string, err error) {
	name = nameOf(in.Files)
	if err := in.Options.check(); err != nil {
		return nil, name, inFile(name, err)
	}
	const unpackingShare = 0.45
	parts, err := open(in.Files, meter.Stage(0, unpackingShare))
	if err != nil {
		return nil, name, err
	}
	if len(parts) > 0 && len(in.Files) > 0 && (len(parts[0].data) != len(in.Files[0].Data)) {
		meter = meter.Stage(unpackingShare, 1)
	}
	if parts, err = choose(parts, in.Options.Part); err != nil {
		return nil, name, inFile(name, err)
	}
	if len(parts) == 1 {
		log, err = parts[0].read(in.Options, meter)
		return log, name, inFile(parts[0].name, err)
	}
	log, err = readSet(parts, in.Options, meter)
	return log, name, inFile(name, err)
}

// nameOf names a file, or a set by its folder or else by its first and last files.
func nameOf(files []File) string {
	if len(files) == 0 {
		return "the input"
	}
	order := func(a, b File) int { return contact.Natural(a.Name, b.Name) }
	first, last := slices.MinFunc(files, order).Name, slices.MaxFunc(files, order).Name
	switch folder := filepath.Dir(first); {
	case len(files) == 1:
		return first
	case folder != "." && folder == filepath.Dir(last):
		return folder
	}
	return first + " to " + filepath.Base(last)
}

func (o Options) check() error {
	for _, option := range []struct {
		name, value string
		allowed     []string
	}{
		{"header", o.Header, []string{"yes", "no"}},
		{"date order", o.DateOrder, []string{stamp.DMY, stamp.MDY, stamp.YMD}},
		{"decimal mark", o.Decimal, []string{stamp.Point, stamp.Comma}},
		{"ends of intervals", o.Ends, []string{contact.Included, contact.Excluded}},
	} {
		if option.value != "" && !slices.Contains(option.allowed, option.value) {
			return fmt.Errorf("the %s must be %s, not %q", option.name, strings.Join(option.allowed, " or "), option.value)
		}
	}
	return nil
}

// open unpacks the files, and returns their parts in natural order of names.
func open(files []File, meter fault.Meter) (parts []part, err error) {
	var budget unpack.Budget
	total := 0
	for i, f := range files {
		if total += len(f.Data); total > MaxBytes {
			return nil, inFile(f.Name, unpack.TooLarge("it holds"))
		}
		if len(files) > 1 && unpack.Clutter(filepath.ToSlash(f.Name)) {
			continue
		}
		stage := meter.Stage(float64(i)/float64(len(files)), float64(i+1)/float64(len(files)))
		opened, err := budget.Open(f.Name, f.Data, stage)
		if err != nil {
			return nil, inFile(f.Name, err)
		}
		for _, p := range opened {
			short := strings.TrimPrefix(p.Name, f.Name+"/")
			if short == f.Name {
				short = path.Base(filepath.ToSlash(f.Name))
			}
			if p.Workbook == nil {
				parts = append(parts, part{name: p.Name, short: short, data: p.Data})
				continue
			}
			sheets, err := document.Sheets(p.Workbook, &budget, stage)
			if err != nil {
				return nil, inFile(p.Name, err)
			}
			prefix := ""
			if len(files)+len(opened) > 2 {
				prefix = short + "/"
			}
			for _, s := range sheets {
				parts = append(parts, part{p.Name + ", sheet " + s.Name, prefix + s.Name, s.Text, true})
			}
		}
	}
	slices.SortStableFunc(parts, func(a, b part) int { return contact.Natural(strings.ToLower(a.short), strings.ToLower(b.short)) })
	return parts, nil
}

// choose returns the part with the name, or all of them.
func choose(parts []part, name string) ([]part, error) {
	if len(parts) == 0 {
		return nil, errors.New("there is nothing in it to read")
	}
	var names []string
	for i, p := range parts {
		if names = append(names, p.short); name != "" && (strings.EqualFold(p.short, name) || path.Base(p.short) == name) {
			return parts[i : i+1], nil
		}
	}
	if name == "" || name == allParts || len(parts) == 1 && !parts[0].sheet {
		return parts, nil
	}
	return nil, fmt.Errorf("it has no part %q, only %s", name, fault.List(names))
}

// read recognises the format of a part by its content, and reads it.
func (p part) read(o Options, meter fault.Meter) (*contact.Log, error) {
	log := &contact.Log{}
	options := table.Options{Columns: o.Columns, Header: o.Header, DateOrder: o.DateOrder, Decimal: o.Decimal, Ends: o.Ends, Records: p.sheet}
	if p.sheet {
		log.Format = "Excel sheet " + fault.Quote(p.short)
		return log, table.Read(p.data, log, options, meter)
	}
	text, err := unpack.Text(p.data, o.Encoding, &log.Notes)
	if err != nil {
		return nil, err
	}
	start := content(text)
	switch {
	case len(start) > 1 && start[0] == '<' && (start[1] == '?' || start[1] == '!' || start[1] == 'g' || bytes.HasPrefix(start, []byte("<html"))):
		return log, document.ReadXML(text, log, options, meter)
	case len(start) > 0 && (start[0] == '{' || start[0] == '[' && bytes.IndexAny(bytes.TrimSpace(start[1:min(len(start), 100)]), "[{]") == 0):
		return log, document.ReadJSON(text, log, options, meter)
	case o.Columns == "" && isFormula(p.name, text):
		return nil, &FormulaError{p.name, string(text)}
	}
	if format := otherFormat(start); format != "" {
		return nil, fault.At(1, "%s files cannot be read; save the network as GEXF, GraphML or CSV", format)
	}
	return log, table.Read(text, log, options, meter)
}

// content returns the text after blank lines, a code fence and // comments.
func content(text []byte) []byte {
	for {
		text = bytes.TrimLeft(text, " \t\n")
		if !bytes.HasPrefix(text, []byte("//")) && !bytes.HasPrefix(text, []byte("\x60\x60\x60")) {
			return text
		}
		_, text, _ = bytes.Cut(text, []byte("\n"))
	}
}

// otherFormat names graph formats that a table reader would only misread.
func otherFormat(text []byte) string {
	head := strings.Join(strings.Fields(strings.ToLower(string(text[:min(len(text), 200)]))), " ")
	first, _, _ := strings.Cut(head, " ")
	switch {
	case first == "*vertices" || first == "*network":
		return "Pajek"
	case strings.Contains(head, "graph [") && strings.Contains(head, "node ["):
		return "GML"
	case (first == "graph" || first == "digraph" || first == "strict") && strings.Contains(head, "{"):
		return "DOT"
	case first == "%%matrixmarket":
		return "Matrix Market"
	}
	return ""
}
