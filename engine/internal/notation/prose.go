package notation

import "bytes"

// Limits on the length of a name, and on the names that one list has.
const (
	maxLabel = 60
	maxChain = 20
)

// labelLength measures the "A_0 =" or "Support 1:" that text starts with, if a list follows it.
// It takes all of "A_0 = A_1 =".
func labelLength(text []byte) int {
	for at, names := 0, 0; names < maxChain; names++ {
		length := nameLength(text[at:])
		next := at + length + span(text[at+length:], isSpace)
		switch {
		case length == 0 || next == len(text):
			return 0
		case isOpener(text[next]):
			return at + length
		case text[at+length-1] != '=' || bytes.IndexByte(text[at:next], '\n') >= 0:
			return 0
		}
		at = next
	}
	return 0
}

// nameLength measures a name and the sign after it.
func nameLength(text []byte) int {
	if len(text) == 0 || !startsName(text[0]) {
		return 0
	}
	for at := 0; at < min(len(text), maxLabel); at++ {
		switch b := text[at]; {
		case b == '=' || b == ':' || b == '<':
			return at + span(text[at:], func(b byte) bool { return b == '=' || b == ':' || b == '<' || b == '-' })
		case isOpener(b) && !isSpace(text[at-1]):
			// An index, as in A[0], A_{0} or \mathcal{A}.
			at += 1 + span(text[at+1:], isNameByte)
			if at == len(text) || !isCloser(text[at]) {
				return 0
			}
		case !isNameByte(b) && b != ' ' && b != '\t' && b != '\'' && b != '^' && b != '.':
			return 0
		}
	}
	return 0
}

// blankProse blanks the titles and remarks: the lines outside all brackets that do not start as data.
// It returns the offsets of those that hold something like data all the same.
func blankProse(clean []byte) (doubtful []int) {
	depth, started, at := 0, false, 0
	for line := range bytes.Lines(clean) {
		indent := span(line, isSeparator)
		switch {
		case indent == len(line):
		case depth > 0 || labelLength(clean[at+indent:]) > 0 || startsAsData(line[indent:], started):
			started = true
			depth = max(depth+nesting(line), 0)
		default:
			if holdsList(line) || namesSymbolic(line[indent:]) || started && bytes.ContainsAny(line, "0123456789=") && !bytes.HasSuffix(bytes.TrimSpace(line), []byte(":")) {
				doubtful = append(doubtful, at)
			}
			blank(line)
		}
		at += len(line)
	}
	return doubtful
}

// namesSymbolic reports whether a line is like "symbolic: first", which no form has a place for.
func namesSymbolic(line []byte) bool {
	word := bytes.ToLower(line[:span(line, isLetter)])
	return (string(word) == "symbolic" || bytes.HasPrefix(word, []byte("specializ"))) && bytes.ContainsAny(line, ":=")
}

// startsAsData judges a line with no label. Until the data has started, a title may begin with a digit or a bracket.
func startsAsData(line []byte, started bool) bool {
	first := line[0]
	switch {
	case isOpener(first):
		next := 1 + span(line[1:], isSpace)
		return started || next == len(line) || !startsName(line[next]) || holdsList(line)
	case isDigit(first), isSign(first) && len(line) > 1 && isDigit(line[1]):
		plain := func(b byte) bool { return isDigit(b) || isSeparator(b) || b == '.' }
		return started || 1+span(line[1:], plain) == len(line) || holdsList(line) || bytes.IndexByte(line, '|') >= 0
	}
	return first == '|' && started || isCloser(first)
}

// holdsList reports whether a bracket opens on a number that a comma or another number follows.
func holdsList(line []byte) bool {
	for at, b := range line {
		if isOpener(b) && startsCoordinates(line[at+1:]) {
			return true
		}
	}
	return false
}

func startsCoordinates(text []byte) bool {
	text = text[span(text, func(b byte) bool { return isSpace(b) || isSign(b) }):]
	digits := span(text, isDigit)
	text = text[digits:]
	text = text[span(text, func(b byte) bool { return isSpace(b) || b == ']' }):]
	return digits > 0 && len(text) > 0 && (text[0] == ',' || text[0] == ';' || isDigit(text[0]))
}

func nesting(line []byte) (change int) {
	for _, b := range line {
		if isOpener(b) {
			change++
		} else if isCloser(b) {
			change--
		}
	}
	return change
}

// Unmistakable reports whether the data starts as only supports do, whatever the title or a later slip may
// look like: with numbers two brackets deep, or with loose numbers that a bar or a list follows.
func Unmistakable(text string) bool {
	clean := blankDecoration(text[:min(len(text), 1<<16)])
	blankProse(clean)
	clean = clean[span(clean, isSeparator):]
	clean = clean[labelLength(clean):]
	header := span(clean, func(b byte) bool { return isDigit(b) || isSeparator(b) })
	sized := len(bytes.Fields(clean[:header])) >= 2
	clean = clean[header:]
	openers := span(clean, func(b byte) bool { return isOpener(b) || isSpace(b) })
	if sized && len(clean) > 0 && clean[0] == '|' {
		return true
	}
	return (nesting(clean[:openers]) >= 2 || sized && openers > 0) && startsCoordinates(clean[openers:])
}
