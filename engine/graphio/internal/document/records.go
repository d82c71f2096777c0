package document

import (
	"errors"
	"slices"

	"github.com/dtgw/dtgw/engine/graphio/internal/contact"
	"github.com/dtgw/dtgw/engine/graphio/internal/fault"
	"github.com/dtgw/dtgw/engine/graphio/internal/table"
)

// mostFields is how many different fields of records are kept.
const mostFields = 64

// records gathers edges with named fields into a table.
type records struct {
	titles []string
	cells  []string
	text   []byte
	lines  []int32
}

// set fills a field of the current record.
func (r *records) set(title, value string) {
	i := slices.Index(r.titles, title)
	if i < 0 && len(r.titles) < mostFields {
		i, r.titles, r.cells = len(r.titles), append(r.titles, title), append(r.cells, "")
	}
	if i >= 0 {
		r.cells[i] = value
	}
}

// end finishes the record that stands on a line.
func (r *records) end(line int) error {
	if len(r.lines) == fault.MaxRows || len(r.text) > fault.MaxBytes {
		return fault.TooMany(line, len(r.lines), "edges")
	}
	r.text, r.lines = table.Append(r.text, r.cells...), append(r.lines, int32(line))
	clear(r.cells)
	return nil
}

// read reads the table. Without a record, it is one empty layer.
func (r *records) read(log *contact.Log, o table.Options, meter fault.Meter) error {
	o.Records, o.Header, o.Lines = true, "", append([]int32{1}, r.lines...)
	err := table.ErrEmpty
	if len(r.lines) > 0 {
		err = table.Read(append(table.Append(nil, r.titles...), r.text...), log, o, meter)
	}
	if errors.Is(err, table.ErrEmpty) && len(log.Names) > 0 && len(log.Stamps) == 0 {
		log.Static = true
		_, err = log.Layer(0)
	}
	return err
}

// readRecords reads edges given as JSON objects or lists, in a list or one to a
// line. nodes, if not nil, reads the list of vertices.
func readRecords(r, nodes *jsonReader, log *contact.Log, o table.Options, meter fault.Meter) error {
	log.Format = "JSON edge list"
	if nodes != nil {
		if declareNodes(nodes, log); nodes.err != nil {
			return nodes.err
		}
	}
	var named records
	var rows []byte
	record := func(int) {
		if r.peek() == '[' {
			var cells []string
			r.list("", func(int) { cells = append(cells, field(r)) })
			rows = table.Append(rows, cells...)
			return
		}
		line := r.line
		r.object("an edge", func(key string) { named.set(key, field(r)) })
		r.check(named.end(line))
	}
	if r.peek() == '[' {
		r.list("a list of edges", record)
	} else {
		for record(0); r.depth == 0 && r.peek() == '{'; {
			record(0)
		}
	}
	if r.depth == 0 && r.peek() != 0 {
		r.unexpected("the end of the file")
	}
	switch {
	case r.err != nil:
		return r.err
	case rows == nil:
		return named.read(log, o, meter.Stage(0.5, 1))
	case len(named.lines) > 0:
		return fault.At(int(named.lines[0]), "some edges are lists and others are objects")
	}
	o.Records = true
	return table.Read(rows, log, o, meter.Stage(0.5, 1))
}

// field reads a value as a cell: a list of plain values as a set of instants, and
// anything deeper as nothing.
func field(r *jsonReader) string {
	switch r.peek() {
	case '{':
		r.skip()
		return ""
	case '[':
		var set []byte
		r.list("", func(int) {
			if c := r.peek(); c == '[' || c == '{' {
				r.skip()
			} else {
				set = append(append(append(set, '['), r.scalar("a value")...), "];"...)
			}
		})
		if set == nil {
			return ""
		}
		return "<" + string(set) + ">"
	}
	return string(r.scalar("a value"))
}

// declareNodes reads a list of names, or of objects with an id.
func declareNodes(r *jsonReader, log *contact.Log) {
	log.Declared = true
	r.list("a list of vertices", func(int) {
		add := func() {
			_, err := log.Vertex(string(name(r)), r.line)
			r.check(err)
		}
		if r.peek() != '{' {
			add()
			return
		}
		r.object("", func(key string) {
			if key == "id" {
				add()
			} else {
				r.skip()
			}
		})
	})
}
