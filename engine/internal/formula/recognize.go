package formula

// glance is how many tokens decide what a text is.
const glance = 4000

// Recognizes reports whether text is meant as formulas or patches, well formed or not, and not as supports.
func Recognizes(text string) bool {
	l := &lexer{reader: newReader(text), titles: true, newline: true}
	var fault error // a fault is for the parser to report; the tokens before it still tell
	func() {
		defer catch(&fault)
		l.run(glance)
	}()
	if looksLikePatches(l.tokens) {
		return true
	}
	if peek(l.tokens, 0).kind == number && peek(l.tokens, 1).kind == number {
		return false
	}
	// Supports hold names only as labels, before an equals sign, and as the makers of lists.
	depth, defining := 0, false
	for i, t := range l.tokens {
		next := peek(l.tokens, i+1)
		defining = defining && !t.newline && t.kind != comma && t.kind != semicolon || t.kind == assign
		switch t.kind {
		case opener:
			depth++
		case closer:
			depth--
		case eliminate, caret, frac:
			return true
		case function:
			if !among(listFunctions, t.text) {
				return true
			}
		case name:
			if next.kind == assign && among("x y z", t.text) || (depth > 0 || defining) && next.kind != assign && !among("set frozenset", t.text) {
				return true
			}
		}
	}
	return false
}
