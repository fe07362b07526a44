package formula

import "slices"

// lines cuts tokens at semicolons and at the line ends that cannot fall inside a formula.
// joins decides about a line that starts with a sign.
func lines(tokens []token, joins func(previous, line []token) bool) [][]token {
	var statements [][]token
	for _, part := range split(tokens, semicolon) {
		start := 0
		for from := 0; from < len(part); {
			to := from + 1
			for to < len(part) && !part[to].newline {
				to++
			}
			if from > 0 && !wraps(part[start:from], part[from:to], joins) {
				statements, start = append(statements, part[start:from:from]), from
			}
			from = to
		}
		statements = append(statements, part[start:])
	}
	return statements
}

func wraps(previous, line []token, joins func(previous, line []token) bool) bool {
	last, first := previous[len(previous)-1], line[0]
	if last.isOperator() || is(assign, arrow, frac, function)(last) || is(times, over, caret, assign)(first) {
		return true
	}
	return is(plus, minus)(first) && last.kind != comma && joins(previous, line)
}

// hasNoEquals joins a line that starts with a sign unless it is a formula of its own.
func hasNoEquals(_, line []token) bool {
	if end := slices.IndexFunc(line, is(comma)); end >= 0 {
		line = line[:end]
	}
	bound, _, _, isRelation := cut(line, relation)
	return !slices.ContainsFunc(line, is(assign)) && (!isRelation || !isBound(bound, line[len(bound)+1:]))
}

// isBound tells the −π/2 of "−π/2 ≤ t" from the rest of a formula that has a range beside it, as in "− t^3   0 ≤ t".
func isBound(bound, after []token) bool {
	for i, t := range bound[1:] {
		if is(plus, minus, caret)(t) || t.kind == number && !bound[i].isOperator() && t.spaced {
			return false
		}
	}
	return len(bound) == 1 || peek(after, 0).kind == name
}

// separate puts commas between coordinates that only space sets apart, as in "x = t   y = t^2".
func separate(statement []token) []token {
	var separated []token
	for i, t := range statement {
		sign := i + 1
		if areNames(peek(statement, sign).children) {
			sign++
		}
		if i > 0 && t.kind == name && t.spaced && peek(statement, sign).kind == assign && is(name, number, group)(statement[i-1]) &&
			statement[0].kind == name && family(t.text) == family(statement[0].text) {
			separated = append(separated, token{kind: comma, text: ",", at: t.at, spaced: true})
		}
		separated = append(separated, t)
	}
	return separated
}

// clauses cuts a statement at its commas, and drops the ranges of parameters, which the equation does not depend on.
func clauses(statement []token) [][]token {
	var kept [][]token
	for _, clause := range split(statement, comma) {
		if last := len(clause) - 1; last > 0 && clause[last].spaced && !clause[last-1].isOperator() && isRange(clause[last:]) && clause[last].kind == group {
			clause = clause[:last:last]
		}
		if !isRange(clause) {
			kept = append(kept, clause)
			continue
		}
		// The u of "u, v ∈ [0, 1]".
		for len(kept) > 0 && areNames(kept[len(kept)-1]) && peek(clause, 1).text == "∈" {
			kept = kept[:len(kept)-1]
		}
	}
	return kept
}

func isRange(clause []token) bool {
	if len(clause) == 1 && clause[0].kind == group {
		clause = clause[0].children
	}
	if at := slices.IndexFunc(clause, is(relation)); at < 0 || slices.ContainsFunc(clause, is(assign)) && clause[at].text != ".." {
		return false
	}
	return true
}

// items returns the entries of a list: brackets around commas or semicolons, perhaps inside vector(…) or a plot.
func (r *reader) items(tokens []token) ([][]token, bool) {
	if n := len(tokens); n > 2 && tokens[n-2].kind == caret && tokens[n-1].text == "T" {
		tokens = tokens[:n-2]
	}
	wrapped := len(tokens) == 2 && tokens[0].kind == function && among(listFunctions, tokens[0].text)
	if wrapped {
		tokens = tokens[1:]
	}
	if len(tokens) != 1 || tokens[0].kind != group {
		return nil, false
	}
	inside := tokens[0].children
	entries := split(inside, comma, semicolon)
	if len(entries) == 1 || wrapped && len(entries) > 1 {
		if inner, ok := r.items(entries[0]); ok {
			return inner, true
		}
	}
	for i, t := range inside {
		if t.kind == comma && (i == 0 || inside[i-1].kind == comma) {
			r.fail(t.at, "an expression is missing before this comma")
		}
	}
	return entries, len(entries) > 1
}

// unwrap opens the brackets around a list of equations.
func unwrap(statement []token) ([]token, bool) {
	for len(statement) == 1 && statement[0].holdsOnly(group) {
		statement = statement[0].children
	}
	if len(statement) == 1 && slices.ContainsFunc(statement[0].children, is(assign, arrow)) {
		return statement[0].children, true
	}
	return nil, false
}

// cut splits tokens at the first of the given kind.
func cut(tokens []token, k kind) (before []token, separator token, after []token, found bool) {
	at := slices.IndexFunc(tokens, is(k))
	if at < 0 {
		return tokens, token{}, nil, false
	}
	return tokens[:at:at], tokens[at], tokens[at+1:], true
}
