package table

import (
	"slices"
	"strconv"
	"strings"
)

// headRows is how far down a header is looked for.
const headRows = 40

// divide splits the sample into what precedes the data, the titles and the body.
func (t *table) divide(sample []row) {
	rows := slices.DeleteFunc(slices.Clone(sample), func(r row) bool { return r.comment })
	header := none
	if t.Header != "no" {
		header = t.namedHeader(rows)
	}
	first := header + 1
	if header == none {
		t.width = usualWidth(rows)
		first, header = t.firstData(rows)
	}
	t.body, t.above = rows[first:], first
	if header != none {
		t.above--
		t.firstLine = rows[header].line + 1
		t.setTitles(rows[header])
		return
	}
	t.titles = make([]string, t.width)
	if len(t.body) > 0 {
		t.firstLine = t.body[0].line
		t.commentedTitles(sample)
	}
}

// namedHeader returns the row that holds the usual titles, or those asked for.
func (t *table) namedHeader(rows []row) int {
	if t.lines != nil {
		return 0
	}
	wanted := specTitles(t.Columns)
	found, most := none, 0
	for i, r := range rows[:min(len(rows), headRows)] {
		if len(wanted) > 0 && !slices.ContainsFunc(wanted, func(title string) bool { return titleIndex(r.cells, title) < 0 }) {
			return i
		}
		l := headerRoles(r.cells)
		if !l.hasPair() || recurs(r, rows[i+1:], l[roleU], l[roleV]) {
			continue
		}
		score := 2
		if slices.ContainsFunc(newHeading(r.cells), func(title []string) bool { return timeMatch(title) > noMatch }) {
			score++
		} else if slices.ContainsFunc(r.cells, isTime) && looksLikeData(r, rows[i+1:], l) {
			continue
		}
		width := usualWidth(rows[i+1:])
		if r.span == width {
			score += 2
		} else if t.sep == ' ' && r.span > width+1 && len(rows) > i+1 {
			continue // a sentence, or titles of several words
		}
		if above := slices.IndexFunc(rows[:i], func(other row) bool {
			return len(other.cells) == width && width > 2 && slices.ContainsFunc(other.cells, isQuantity)
		}); above >= 0 && t.sep != ' ' || width == 2 && i > 3 {
			break // the data has begun
		}
		if score > most {
			found, most = i, score
		}
	}
	return found
}

// looksLikeData reports whether titles such as n1 and n2 are like the names below.
func looksLikeData(r row, below []row, l layout) bool {
	prefix := strings.TrimRight(r.cell(l[roleU]), "0123456789")
	return len(below) == 0 || slices.ContainsFunc(below, func(other row) bool {
		return !slices.Equal(other.cells, r.cells) && strings.TrimRight(other.cell(l[roleU]), "0123456789") == prefix
	})
}

// recurs reports whether a row's cell in one of the columns stands in one of them
// again below, other than in a copy of that row. A title never does.
func recurs(r row, below []row, columns ...int) bool {
	for _, other := range below {
		if slices.Equal(other.cells, r.cells) || slices.ContainsFunc(other.cells, isQuantity) && !slices.ContainsFunc(r.cells, isTime) && len(r.cells) > 2 && headerRoles(r.cells).hasPair() {
			continue
		}
		for _, a := range columns {
			if r.cell(a) != "" && slices.ContainsFunc(columns, func(b int) bool { return other.cell(b) == r.cell(a) }) {
				return true
			}
		}
	}
	return false
}

// usualWidth returns the number of columns. Rows "t" and "t u" do not count
// against a width of three.
func usualWidth(rows []row) int {
	all, wide := map[int]int{}, map[int]int{}
	var short, numbers, timed int
	for _, r := range rows {
		if all[r.span]++; !isTime(r.cell(0)) {
			continue
		}
		switch {
		case r.span > 2:
			wide[r.span]++
			timed++
		case r.span == 2 && isTime(r.cell(1)):
			numbers++
			fallthrough
		default:
			short++
		}
	}
	if len(all) > 1 {
		delete(all, 1)
	}
	if width, _ := commonest(wide); short > 0 && timed > 0 && numbers <= 4*timed && 2*(short+timed) > len(rows) {
		return width
	}
	width, _ := commonest(all)
	return width
}

// firstData returns the first row that is like the rest, and the row of titles
// above it or none. Titles are known by standing as text over numbers or dates.
func (t *table) firstData(rows []row) (first, header int) {
	var quantities []int
	for c := range min(t.width, mostColumns) {
		count, filled := 0, 0
		for _, r := range rows[min(len(rows)/2, headRows):min(len(rows), 5*headRows)] {
			if cell := r.cell(c); !isMissing(cell) && r.span >= t.width {
				if filled++; isTime(cell) || isTimeSet(cell) {
					count++
				}
			}
		}
		if 2*count > filled {
			quantities = append(quantities, c)
		}
	}
	first = max(0, slices.IndexFunc(rows[:min(len(rows), headRows)], func(r row) bool { return t.conforms(r, quantities) }))
	switch {
	case t.Header == "no" && first > 0 && len(rows[first-1].cells) >= t.width:
		return first - 1, none
	case t.Header == "no" || len(rows) == 0:
		return first, none
	case first > 0 && len(rows[first-1].cells) >= max(2, len(rows[first].cells)-1) && rows[first-1].span >= t.width-1:
		above := rows[first-1]
		if t.Header == "" && t.faulty(above, rows[first:], quantities) {
			return first - 1, none
		}
		if t.sep != ' ' || above.span <= t.width+1 || t.Header == "yes" {
			return first, first - 1
		}
	case t.Header == "yes" || countsColumns(rows[first], rows[first+1:]):
		return first + 1, first
	}
	return first, none
}

// conforms reports whether a row is data, given the columns that hold quantities.
func (t *table) conforms(r row, quantities []int) bool {
	hits := 0
	for _, c := range quantities {
		if cell := r.cell(c); isTime(cell) || isTimeSet(cell) {
			hits++
		} else if !isMissing(cell) && !unbounded(cell) {
			return false
		}
	}
	if len(quantities) == 0 {
		return len(r.cells) >= 2 && r.span == t.width || len(r.cells) == 1 && r.span == 1 && !strings.Contains(r.cells[0], " ") && t.width == 2
	}
	if r.span < t.width && hits > 0 {
		return quantities[0] == 0 && (isQuantity(r.cells[0]) || len(r.cells[0]) < 4)
	}
	return hits > 0 && !(r.span > t.width && t.sep == ' ' && !isQuantity(r.cells[r.span-1]) && isTime(r.cell(0)) && r.span > t.width+1)
}

// faulty reports whether a row that does not conform is data with a fault in it.
func (t *table) faulty(r row, below []row, quantities []int) bool {
	if r.span != t.width {
		return false
	}
	var names []int
	numbers := 0
	for c := range min(t.width, mostColumns) {
		if !slices.Contains(quantities, c) {
			names = append(names, c)
		} else if isQuantity(r.cell(c)) || r.cell(c) != "" && isDigit(r.cell(c)[0]) {
			numbers++
		}
	}
	if numbers > 0 {
		return 2*numbers >= len(quantities)
	}
	return !slices.ContainsFunc(newHeading(r.cells), func(title []string) bool { return timeMatch(title) > noMatch }) && recurs(r, below, names...)
}

// countsColumns reports whether a row is the 0,1,2 that pandas writes for titles.
func countsColumns(r row, below []row) bool {
	cells := r.cells
	if cells[0] == "" {
		cells = cells[1:]
	}
	for i, cell := range cells {
		if cell != strconv.Itoa(i) {
			return false
		}
	}
	last := len(r.cells) - 1
	return len(cells) > 1 && len(below) > 0 && (r.cells[0] == "" || !isQuantity(below[0].cell(last)) || !isQuantity(below[0].cell(last-1)))
}

// setTitles takes a row as the titles, and the table's width from it.
func (t *table) setTitles(header row) {
	t.header, t.width = header.cells, header.span
	width := usualWidth(t.body)
	t.titles = slices.Clone(header.cells)
	if t.sep == ' ' && width < header.span { // "Time (s)" and "Time stamp" are one title each
		t.titles = slices.DeleteFunc(t.titles, func(word string) bool {
			return strings.HasPrefix(word, "(") || strings.HasPrefix(word, "[") || fillers[strings.ToLower(word)]
		})
		t.width = len(t.titles)
	}
	switch {
	case width == header.span+1 && len(t.body[0].cells) == width && isRowName(t.body):
		t.titles, t.width = slices.Insert(t.titles, 0, ""), width // R gives its row names no title
	case t.sep == ' ' && width > 2 && width < t.width && !t.glue && !headerRoles(t.titles).hasPair():
		t.titles, t.width = nil, width // titles of several words cannot be matched to columns
	}
	t.titles = append(t.titles, make([]string, t.width-len(t.titles))...)
}

// isRowName reports whether the first column counts the rows from 1.
func isRowName(body []row) bool {
	for i, r := range body[:min(len(body), 10)] {
		if r.cells[0] != strconv.Itoa(i+1) || r.span != body[0].span {
			return false
		}
	}
	return len(body) > 1
}

// commentedTitles takes the titles from a comment such as "# source target time".
func (t *table) commentedTitles(sample []row) {
	for _, r := range sample {
		if r.line >= t.firstLine || r.line == 0 || t.Header == "no" {
			return
		}
		cells := r.cells
		if len(cells) == 1 {
			cells = strings.Fields(cells[0])
		}
		if len(cells) == t.width+1 && strings.HasSuffix(cells[0], ":") {
			cells = cells[1:]
		}
		if r.comment && len(cells) == t.width && headerRoles(cells).hasPair() && (t.width == 2 || slices.ContainsFunc(newHeading(cells), isOtherTitle)) {
			t.titles = cells
		}
	}
}

func isOtherTitle(title []string) bool {
	return timeMatch(title) > noMatch || match(title, startTitles) > noMatch || match(title, weights) > noMatch
}
