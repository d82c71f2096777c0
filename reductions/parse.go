package reductions

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// maxBytes limits the text of a formula, unpacked. It leaves room for comments.
const maxBytes = 16 << 20

var errTooLong = fmt.Errorf("the formula is too large: the limit is %d MB of text", maxBytes>>20)

// A SyntaxError points at the place where a text stops being a formula.
type SyntaxError struct {
	Line, Column int // from 1; a column is one character
	Offset, End  int // the offending bytes are text[Offset:End]
	Message      string
}

func (e *SyntaxError) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Message)
}

// A span is a range of bytes in the text being parsed.
type span struct{ from, to int }

// errorf returns an error at s, whose line and column Parse fills in.
func (s span) errorf(format string, args ...any) *SyntaxError {
	return &SyntaxError{Offset: s.from, End: s.to, Message: fmt.Sprintf(format, args...)}
}

// Parse reads a formula, either DIMACS or typed as in "(a | !b) & c". Warnings
// say where it had to choose a reading, as when a header disagrees with the
// body. Typed variables are sorted by name, x2 before x10. A fault in the text
// is a *SyntaxError.
func Parse(text string) (f Formula, warnings []string, err error) {
	if len(text) > maxBytes {
		return Formula{}, nil, errTooLong
	}
	parse := parseTyped
	if IsDIMACS(text) {
		parse = parseDIMACS
	}
	f, warnings, fault := parse(text)
	if fault != nil {
		before := unixLines(text[:fault.Offset])
		fault.Line = strings.Count(before, "\n") + 1
		fault.Column = utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
		return Formula{}, nil, fault
	}
	return f, warnings, nil
}

// ReadText returns the text of a formula file for Parse. The file may be
// gzipped, in UTF-8, UTF-16 or Latin-1, with any line end.
func ReadText(r io.Reader) (string, error) {
	data, err := readLimited(r)
	if err != nil {
		return "", err
	}
	if bytes.HasPrefix(data, []byte{0x1f, 0x8b}) {
		if data, err = gunzip(data); err != nil {
			return "", fmt.Errorf("cannot unpack the gzip file: %w", err)
		}
	}
	text := decode(data)
	if strings.ContainsRune(text, 0) {
		return "", errors.New("this is not a text file; a formula is DIMACS or typed text, gzipped or not")
	}
	return unixLines(strings.TrimPrefix(text, "\ufeff")), nil
}

func readLimited(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxBytes+1))
	if len(data) > maxBytes {
		return nil, errTooLong
	}
	return data, err
}

func gunzip(data []byte) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return readLimited(r)
}

func decode(data []byte) string {
	if len(data) >= 2 && len(data)%2 == 0 {
		switch {
		case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
			return decodeUTF16(data, binary.LittleEndian)
		case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
			return decodeUTF16(data, binary.BigEndian)
		}
	}
	if utf8.Valid(data) {
		return string(data)
	}
	latin := make([]rune, len(data))
	for i, b := range data {
		latin[i] = rune(b)
	}
	return string(latin)
}

func decodeUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

func unixLines(text string) string {
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
}

// excerpt quotes a piece of the user's text for a message, cut if it is long.
func excerpt(s string) string {
	if utf8.RuneCountInString(s) > 24 {
		return fmt.Sprintf("“%.24s…”", s)
	}
	return "“" + s + "”"
}
