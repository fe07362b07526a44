package notation

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// maxNesting is well above the three levels of a family, so that a stray bracket gets a better message than this limit.
const maxNesting = 16

// A list is a pair of brackets with numbers or lists, never both, between them.
type list struct {
	// at is the offset of the opening bracket.
	at      int
	bracket byte
	numbers []number
	lists   []*list
}

// depth is 1 for a list of numbers, and 0 for an empty list.
func (l *list) depth() int {
	depth := min(len(l.numbers), 1)
	for _, inner := range l.lists {
		depth = max(depth, max(inner.depth(), 1)+1)
	}
	return depth
}

// An item stands outside all brackets. It is a list, a bar or else a number.
type item struct {
	number
	list *list
	bar  bool
	// label is the name given to a list.
	label string
	// startsLine is true of the first item on a line.
	startsLine bool
}

func (i item) isNumber() bool { return i.list == nil && !i.bar }

// A parser moves through the clean text.
type parser struct {
	*reader
	at int
	// numbers and lists count what has been read, to refuse a huge input before it fills the memory.
	numbers, lists int
	// sized is set once sizes have been read. They check the count, so an odd outer bracket can be let go, as respol does.
	sized bool
}

func (r *reader) parseItems() ([]item, error) {
	p := &parser{reader: r}
	var items []item
	for {
		// Punctuation between items means nothing.
		gap := p.skip(func(b byte) bool { return isSeparator(b) || b == ':' })
		if p.at == len(p.clean) {
			return items, nil
		}
		if n := len(items); n > 0 && items[n-1].list != nil && p.skipConnective() {
			continue
		}
		if p.sized && p.clean[p.at] == ']' && string(bytes.TrimSpace(p.clean[p.at:])) == "]" {
			p.warnAt(p.at, "ends with a ] too many")
			return items, nil
		}
		next, err := p.parseItem()
		if err != nil {
			return nil, err
		}
		next.startsLine = len(items) == 0 || bytes.IndexByte(gap, '\n') >= 0
		if items, err = p.appendItem(items, next); err != nil {
			return nil, err
		}
		p.sized = len(items) > 1 && items[0].isNumber()
	}
}

// appendItem repeats a list for each of the names in "A_0 = A_1 = {…}".
func (p *parser) appendItem(items []item, next item) ([]item, error) {
	names := strings.FieldsFunc(next.label, func(c rune) bool { return c == '=' })
	if len(names) < 2 {
		return append(items, next), nil
	}
	stem := func(name string) string {
		return strings.Trim(name, "0123456789₀₁₂₃₄₅₆₇₈₉_{}[]: \t")
	}
	for _, name := range names {
		if stem(name) != stem(names[0]) || stem(name) == strings.TrimSpace(name) {
			return nil, p.errorAt(next.at, "these names may be of one support or of several; number those of several, as in A0 = A1 = {0, 1}")
		}
		next.label = strings.TrimSpace(name)
		items = append(items, next)
	}
	return items, nil
}

func (p *parser) skip(passes func(byte) bool) []byte {
	start := p.at
	p.at += span(p.clean[start:], passes)
	return p.clean[start:p.at]
}

// skipConnective passes the "and" or the full stop of a sentence that lists supports.
func (p *parser) skipConnective() bool {
	rest := p.clean[p.at:]
	for _, word := range []string{".", "and"} {
		if after, ok := bytes.CutPrefix(rest, []byte(word)); ok && (len(after) == 0 || isSpace(after[0])) {
			p.at += len(word)
			return true
		}
	}
	return false
}

func (p *parser) parseItem() (next item, err error) {
	if length := labelLength(p.clean[p.at:]); length > 0 {
		next.label = strings.TrimRight(string(p.clean[p.at:p.at+length]), "=:<- \t")
		p.at += length
		p.skip(isSpace)
	}
	next.at = p.at
	switch b := p.clean[p.at]; {
	case isOpener(b):
		next.list, err = p.parseList(1)
	case b == '|':
		next.bar = true
		p.at++
		err = p.countList()
	case isCloser(b):
		err = p.errorAt(p.at, "this %c closes no bracket", b)
	default:
		next.number, err = p.parseNumber()
	}
	return next, err
}

func (p *parser) countList() error {
	if p.lists++; p.lists > 3*p.MaxPoints+maxNesting {
		return p.tooManyPoints(p.at)
	}
	return nil
}

func (p *parser) parseList(depth int) (*list, error) {
	if depth > maxNesting {
		return nil, p.errorAt(p.at, "the brackets are past the limit of nesting, %d deep", maxNesting)
	}
	if err := p.countList(); err != nil {
		return nil, err
	}
	l := &list{at: p.at, bracket: p.clean[p.at]}
	p.at++
	var marks punctuation
	for first := true; ; first = false {
		start := p.at
		gap := p.skip(isSeparator)
		if commas := bytes.Count(gap, []byte(",")) + bytes.Count(gap, []byte(";")); commas > 1 || first && commas > 0 {
			return nil, p.errorAt(start+bytes.LastIndexAny(gap, ",;"), "something is missing before this separator")
		}
		if p.at == len(p.clean) && p.sized && depth == 1 && len(l.lists) > 0 {
			p.warnAt(l.at, "opens a bracket that is never closed")
			return l, nil
		}
		if p.at == len(p.clean) || labelLength(p.clean[p.at:]) > 0 {
			return nil, p.errorAt(l.at, "this %c is never closed", l.bracket)
		}
		if isCloser(p.clean[p.at]) {
			return p.closeList(l, marks)
		}
		if !first {
			marks.note(gap)
		}
		if err := p.parseElement(l, depth); err != nil {
			return nil, err
		}
	}
}

func (p *parser) parseElement(l *list, depth int) error {
	start := p.at
	if isOpener(p.clean[start]) {
		inner, err := p.parseList(depth + 1)
		if err != nil {
			return err
		}
		l.lists = append(l.lists, inner)
	} else {
		n, err := p.parseNumber()
		if err != nil {
			return err
		}
		l.numbers = append(l.numbers, n)
	}
	if len(l.numbers) > 0 && len(l.lists) > 0 {
		return p.errorAt(start, "numbers and lists are mixed here; a bracket may be missing")
	}
	return nil
}

func (p *parser) closeList(l *list, marks punctuation) (*list, error) {
	closer := p.clean[p.at]
	if want := ")]}"[strings.IndexByte("([{", l.bracket)]; closer != want {
		return nil, p.errorAt(p.at, "expected %c here, not %c", want, closer)
	}
	p.at++
	if len(l.numbers) > 0 && marks.mixed() {
		return nil, p.errorAt(l.at, "these numbers are separated in two ways, so this may be a matrix or hold decimal commas; put each point in its own brackets, with commas between its integers")
	}
	// Parentheses around one list are those of a call, as in array([0, 1]). Around (0) they are a tuple's.
	if l.bracket == '(' && len(l.lists) == 1 && isLetter(p.text[max(l.at-1, 0)]) && p.text[l.at] == '(' {
		return l.lists[0], nil
	}
	return l, nil
}

// punctuation records how the elements of a list are separated.
type punctuation struct{ comma, semicolon, space bool }

func (m *punctuation) note(gap []byte) {
	switch {
	case bytes.IndexByte(gap, ',') >= 0:
		m.comma = true
	case bytes.IndexByte(gap, ';') >= 0:
		m.semicolon = true
	default:
		m.space = true
	}
}

func (m punctuation) mixed() bool {
	return m.comma && m.semicolon || m.space && (m.comma || m.semicolon)
}

// unexpected describes what stands where a number should.
func (p *parser) unexpected() error {
	rest := p.clean[p.at:]
	word := rest[:min(span(rest, isNameByte), 24)]
	if len(word) == 0 {
		_, size := utf8.DecodeRune(rest)
		word = rest[:size]
	}
	if text := string(word); bytes.HasPrefix(rest, []byte("..")) || strings.HasPrefix(text, "…") || strings.HasSuffix(text, "dots") {
		return p.errorAt(p.at, "dots cannot stand for points; write every point out")
	}
	return p.errorAt(p.at, "expected an integer or a bracket, not %q", strings.ToValidUTF8(string(word), ""))
}
