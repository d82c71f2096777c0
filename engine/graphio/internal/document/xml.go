package document

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/dtgw/dtgw/engine/graphio/internal/contact"
	"github.com/dtgw/dtgw/engine/graphio/internal/fault"
	"github.com/dtgw/dtgw/engine/graphio/internal/table"
)

// An element is an XML element whose start has been read.
type element struct {
	xml.StartElement
	reader *xmlReader
	line   int
	depth  int
}

// An xmlReader walks XML one element at a time. After an error it finds nothing.
type xmlReader struct {
	decoder *xml.Decoder
	size    int
	depth   int
	tokens  int
	meter   fault.Meter
	err     error
}

// openXML returns the root element of a UTF-8 document.
func openXML(text []byte, meter fault.Meter) (*xmlReader, element) {
	r := &xmlReader{decoder: xml.NewDecoder(bytes.NewReader(text)), size: len(text), meter: meter}
	r.decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	r.decoder.Entity = xml.HTMLEntity
	for r.err == nil {
		if start, ok := r.token().(xml.StartElement); ok {
			return r, r.element(start)
		}
	}
	return r, element{reader: r}
}

func (r *xmlReader) check(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *xmlReader) element(start xml.StartElement) element {
	line, _ := r.decoder.InputPos()
	return element{start, r, line, r.depth}
}

func (r *xmlReader) token() xml.Token {
	token, err := r.decoder.Token()
	line, _ := r.decoder.InputPos()
	var syntax *xml.SyntaxError
	switch {
	case errors.As(err, &syntax) && strings.Contains(syntax.Msg, "EOF"), errors.Is(err, io.EOF):
		r.check(fault.At(line, "the XML is cut short"))
	case syntax != nil:
		r.check(fault.At(line, "the XML is faulty: %s", fault.Shorten(syntax.Msg, 120)))
	case err != nil:
		r.check(fault.At(line, "the XML is faulty: %s", fault.Shorten(err.Error(), 120)))
	}
	switch token.(type) {
	case xml.StartElement:
		if r.depth++; r.depth > fault.MaxNesting {
			r.check(fault.TooMany(line, fault.MaxNesting, "levels of nesting"))
		}
	case xml.EndElement:
		r.depth--
	}
	if r.tokens++; r.tokens%2048 == 0 {
		r.check(r.meter.Tick(int(r.decoder.InputOffset()), r.size))
	}
	return token
}

// descendants yields the elements inside e, but for those inside one that the
// caller walks itself.
func (e element) descendants(yield func(element) bool) {
	for r := e.reader; r.err == nil && r.depth >= e.depth; {
		if start, ok := r.token().(xml.StartElement); ok && r.err == nil && !yield(r.element(start)) {
			return
		}
	}
}

// text reads to the end of e and returns the text inside it.
func (e element) text() string {
	var text []byte
	for r := e.reader; r.err == nil && r.depth >= e.depth; {
		if data, ok := r.token().(xml.CharData); ok {
			text = append(text, data...)
		}
	}
	return string(text)
}

func (e element) is(name string) bool { return e.Name.Local == name }

// attr returns the first of the named attributes that is not empty.
func (e element) attr(names ...string) string {
	for _, name := range names {
		for _, a := range e.Attr {
			if a.Name.Local == name && a.Value != "" {
				return a.Value
			}
		}
	}
	return ""
}

// fail reports a fault at the element, or gives its line to one that has none.
func (e element) fail(err error) {
	var question *fault.Question
	var wrong *fault.Error
	switch {
	case errors.As(err, &question):
		question.Line = e.line
	case errors.As(err, &wrong):
		wrong.Line = e.line
	}
	e.reader.check(err)
}

// ReadXML reads GEXF or GraphML.
func ReadXML(text []byte, log *contact.Log, o table.Options, meter fault.Meter) error {
	r, root := openXML(text, meter.Stage(0, 0.9))
	switch {
	case r.err != nil:
		return r.err
	case root.is("gexf"):
		return readGEXF(root, log, o, meter.Stage(0.9, 1))
	case root.is("graphml"):
		return readGraphML(root, log, o, meter.Stage(0.9, 1))
	}
	return fault.At(root.line, "this XML is neither GEXF nor GraphML: it begins with %s", fault.Quote("<"+root.Name.Local+">"))
}

// A network is the nodes and edges of an XML file, before names are chosen.
type network struct {
	ids    map[string]int32
	names  []string // the ids
	labels []string
	edges  []link
}

// A link is an edge element.
type link struct {
	u, v   int32
	line   int
	fields [][2]string // its attributes, by title
	spans  []contact.Span
}

// node returns the index of the node with an id, adding it if it is new.
func (n *network) node(e element, id string) int32 {
	i, ok := n.ids[id]
	switch {
	case id == "":
		e.fail(fault.At(0, "this <%s> lacks an id, a source or a target", e.Name.Local))
	case len(n.names) == fault.MaxVertices && !ok:
		e.fail(fault.TooMany(0, fault.MaxVertices, "vertices"))
	}
	if !ok {
		i = int32(len(n.names))
		n.ids[id], n.names, n.labels = i, append(n.names, id), append(n.labels, "")
	}
	return i
}

func (n *network) link(e element) link {
	return link{u: n.node(e, e.attr("source")), v: n.node(e, e.attr("target")), line: e.line}
}

// declare lists the vertices in the log: by their labels, unless two share one.
func (n *network) declare(log *contact.Log) error {
	names, seen := make([]string, len(n.names)), map[string]bool{}
	for i, id := range n.names {
		if names[i] = cmp.Or(n.labels[i], id); seen[names[i]] {
			log.Notes.Say("labels", "vertices are named by their ids, since several have the label %s", fault.Quote(names[i]))
			names = n.names
			break
		}
		seen[names[i]] = true
	}
	log.Declared = true
	for _, name := range names {
		if _, err := log.Vertex(name, 0); err != nil {
			return err
		}
	}
	return nil
}

// readAsTable finds the time, if there is any, among the attributes of the edges.
func (n *network) readAsTable(log *contact.Log, o table.Options, meter fault.Meter) error {
	var rows records
	for _, e := range n.edges {
		rows.set("source", table.Escape(log.Names[e.u]))
		rows.set("target", table.Escape(log.Names[e.v]))
		for _, f := range e.fields {
			if f[0] != "source" && f[0] != "target" {
				rows.set(f[0], f[1])
			}
		}
		if err := rows.end(e.line); err != nil {
			return err
		}
	}
	return rows.read(log, o, meter)
}

func readGraphML(root element, log *contact.Log, o table.Options, meter fault.Meter) error {
	log.Format = "GraphML"
	n := network{ids: map[string]int32{}}
	titles := map[string]string{}
	owner, graphs := int32(contact.None), 0 // the node whose data comes next
	for e := range root.descendants {
		switch title := cmp.Or(titles[e.attr("key")], e.attr("key")); {
		case e.is("key"):
			titles[e.attr("id")] = e.attr("attr.name")
		case e.is("graph") && e.depth == 2:
			if graphs++; graphs > 1 {
				e.fail(fault.At(0, "the file holds a second graph; give one file for each snapshot"))
			}
		case e.is("hyperedge"):
			e.fail(fault.At(0, "hyperedges cannot be read"))
		case e.is("node"):
			owner = n.node(e, e.attr("id"))
		case e.is("data") && e.depth > 3 && owner != contact.None && (strings.EqualFold(title, "label") || strings.EqualFold(title, "name") && n.labels[owner] == ""):
			n.labels[owner] = strings.TrimSpace(e.text())
		case e.is("edge"):
			edge := n.link(e)
			for data := range e.descendants {
				if key := data.attr("key"); data.is("data") {
					edge.fields = append(edge.fields, [2]string{cmp.Or(titles[key], key), strings.TrimSpace(data.text())})
				}
			}
			n.edges = append(n.edges, edge)
		}
	}
	if root.reader.check(n.declare(log)); root.reader.err != nil {
		return root.reader.err
	}
	return n.readAsTable(log, o, meter)
}
