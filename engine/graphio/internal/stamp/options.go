package stamp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/dtgw/dtgw/engine/graphio/internal/fault"
)

// Bound reads one end of a time window. A date without a time, as the upper
// end, stands for the whole of that day.
func (c Clock) Bound(text, order string, upper bool) (Stamp, error) {
	if i := slices.Index(c.Names, text); i >= 0 {
		return Stamp{Whole: int64(i + 1)}, nil
	}
	p := Parser{Clock: Clock{Zoned: c.Zoned || c.Unix, Offset: c.Offset}, Order: order, Mark: Point}
	t, err := p.Parse([]byte(strings.TrimSpace(text)))
	if day, ok := compactDate(t); ok && p.Kind == Number && c.Kind == Date && !c.Unix {
		t, p.Kind = day, Date
	}
	switch {
	case err != nil:
		return t, fault.At(0, "the time window: %v", err)
	case p.Kind == Number && c.Unix:
		return t.shift(c.Digits), nil
	case (p.Kind == Date) != (c.Kind == Date):
		return t, fault.At(0, "the time window: %s is %v, but each time in the file is %v", fault.Quote(text), p.Kind, c.Kind)
	case upper && p.Kind == Date && t.Whole%Day == 0 && !strings.Contains(text, ":"):
		return Stamp{Whole: t.Whole + Day, Before: true}, nil
	}
	return t, nil
}

// A Width is the length of a layer: a span, or else a number of months.
type Width struct {
	Span   Stamp
	Months int64
}

// Width reads the length of a layer. Plain numbers in a file count as seconds.
func (c Clock) Width(text string) (Width, error) {
	s := strings.ToLower(strings.TrimSpace(text))
	amount, unit, rest, _ := quantity(s)
	months := map[string]int64{"mo": 1, "month": 1, "months": 1, "y": 12, "year": 12, "years": 12}[unit]
	if months > 0 && rest == "" && amount.Nano == 0 && amount.Whole > 0 && amount.Whole < 1e6 {
		if c.Kind != Date {
			return Width{}, fault.At(0, "a layer width of %s needs dates; give a number in the file's unit", fault.Quote(text))
		}
		return Width{Months: months * amount.Whole}, nil
	}
	span, ok := plainNumber(s)
	if span = span.shift(c.Digits); !ok {
		span, ok = duration(s)
	}
	if !ok || span.Compare(Stamp{}) <= 0 {
		return Width{}, fault.At(0, "the layer width %s is not a positive number or a duration such as 20s, 5m, 1h, 1d or 1mo", fault.Quote(text))
	}
	return Width{Span: span}, nil
}

// FormatWidth writes a width so that Width reads it back.
func (c Clock) FormatWidth(w Width) string {
	switch {
	case w.Months > 0 && w.Months%12 == 0:
		return fmt.Sprint(w.Months/12, "y")
	case w.Months > 0:
		return fmt.Sprint(w.Months, "mo")
	case !c.InSeconds():
		return w.Span.String()
	}
	for _, unit := range [...]string{"w", "d", "h", "min"} {
		if seconds, _ := unitSeconds(unit); w.Span.Nano == 0 && w.Span.Whole%seconds == 0 {
			return fmt.Sprint(w.Span.Whole/seconds, unit)
		}
	}
	return w.Span.String() + "s"
}

// Recognise turns numbers into dates, in place, if they are all Unix times or
// all dates such as 20240131. It returns a name for that way of writing, or "".
func (c *Clock) Recognise(stamps []Stamp) string {
	if c.Kind != Number || len(stamps) == 0 {
		return ""
	}
	if !slices.ContainsFunc(stamps, func(s Stamp) bool { _, ok := compactDate(s); return !ok }) {
		for i, s := range stamps {
			stamps[i], _ = compactDate(s)
			stamps[i].Before = s.Before
		}
		c.Kind = Date
		return "dates"
	}
	low, high := slices.MinFunc(stamps, Stamp.Compare), slices.MaxFunc(stamps, Stamp.Compare)
	digits, ok := UnixDigits(low.Float(), high.Float())
	if !ok {
		return ""
	}
	for i := range stamps {
		stamps[i] = stamps[i].shift(digits)
	}
	c.Kind, c.Unix, c.Digits = Date, true, digits
	return "Unix " + [...]string{"", "milli", "micro", "nano"}[digits/3] + "seconds"
}

// UnixDigits reports whether numbers from low to high are Unix times between
// 1979 and 2096, and in which unit.
func UnixDigits(low, high float64) (digits int, ok bool) {
	for digits = 0; digits <= 9; digits += 3 {
		if unit := float64(Pow10(digits)); low >= 3e8*unit && high <= 4e9*unit {
			return digits, true
		}
	}
	return 0, false
}

// compactDate reads a number as yyyymmdd, with hhmm or hhmmss after it or not.
func compactDate(s Stamp) (Stamp, bool) {
	var clock int64
	n := s.Whole
	switch {
	case n >= 1e13:
		n, clock = n/1e6, n%1e6
	case n >= 1e11:
		n, clock = n/1e4, n%1e4*100
	}
	if s.Nano != 0 || n < 1900_00_00 || n > 2100_00_00 || cmp.Or(clock/1e4/24, clock/100%100/60, clock%100/60) > 0 {
		return s, false
	}
	t, ok := civil(int(n/1e4), int(n/100%100), int(n%100))
	t.Whole += clock/1e4*3600 + clock/100%100*60 + clock%100
	return t, ok
}
