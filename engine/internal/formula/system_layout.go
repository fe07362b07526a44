package formula

import (
	"regexp"
	"slices"
	"strings"

	"eliminant/engine/internal/source"
)

// header takes "eliminate x, y" out of the tokens, or opens Eliminate[{…}, {x, y}] or resultant(f, g, x).
func (r *reader) header(tokens []token) (variables []string, rest []token) {
	start := slices.IndexFunc(tokens, is(eliminate))
	end := start + 1
	for end < len(tokens) && !tokens[end].newline && (tokens[end].kind != semicolon || tokens[end].text == "and") {
		end++
	}
	list := tokens[start+1 : end]
	rest = slices.Concat(tokens[:start], []token{{kind: semicolon}}, tokens[end:])
	if call := peek(list, 0).children; len(list) == 1 && !areNames(call) && len(split(call, comma)) > 1 {
		last := len(call) - 1
		list, rest = call[last:], append(rest, call[:last-1]...)
		if call[last-1].kind != comma {
			r.fail(call[last].at, "the variables must come last, after a comma")
		}
	}
	if len(list) == 1 && list[0].kind == group {
		list = list[0].children
	}
	for _, t := range list {
		switch {
		case t.kind == comma || t.kind == semicolon:
		case t.kind != name:
			r.fail(t.at, "only the names of variables may follow \"eliminate\" on its line")
		case slices.ContainsFunc(variables, func(v string) bool { return key(v) == key(t.text) }):
			r.fail(t.at, "%s is listed twice", t.text)
		case len(variables) == maxParameters:
			r.fail(t.at, "%s is past the limit of %d variables", t.text, maxParameters)
		default:
			variables = append(variables, t.text)
		}
	}
	if variables == nil {
		r.fail(tokens[start].at, "the variables are missing, as in \"eliminate x, y\"")
	}
	if again := slices.IndexFunc(rest, is(eliminate)); again >= 0 {
		r.fail(rest[again].at, "a system has only one \"eliminate\" line")
	}
	return variables, rest
}

// polynomials cuts the rest into formulas. A line that starts with a sign may go on with the one before or start anew.
// It goes on if it is indented further; the others must be settled by the number of polynomials.
func (r *reader) polynomials(tokens []token, want, headerAt int) [][]token {
	if parts := split(tokens, semicolon); len(parts) == 1 && len(parts[0]) == 1 && len(split(parts[0][0].children, comma, semicolon)) > 1 {
		tokens = parts[0][0].children
	}
	for i, t := range tokens {
		if isDecimalComma(tokens, i) {
			r.fail(t.at, decimalComma)
		}
	}
	var doubtful []token
	var counts []int
	for _, signs := range [][]kind{nil, {plus}, {plus, minus}} {
		var formulas [][]token
		guessed := nowhere
		for _, line := range lines(tokens, func(previous, line []token) bool {
			if r.indent(line[0]) > r.indent(previous[0])+1 {
				return true
			}
			if doubtful = append(doubtful, line[0]); line[0].kind == minus && slices.Contains(signs, minus) {
				guessed = line[0].at
			}
			return slices.Contains(signs, line[0].kind)
		}) {
			formulas = append(formulas, split(line, comma)...)
		}
		if counts = append(counts, len(formulas)); len(formulas) == want {
			if guessed != nowhere {
				r.warn(guessed, "was read as going on with the polynomial before it, since there would be too many otherwise")
			}
			return formulas
		}
	}
	if counts[0] > want && counts[2] < want {
		r.fail(doubtful[0].at, "this line may go on with the polynomial before it or start a new one; indent it, or end each polynomial with ;")
	}
	r.fail(headerAt, "eliminating %s takes %d polynomials, not %d", source.Counted(want-1, "variable"), want, counts[0])
	return nil
}

// indent counts the spaces that start a token's line, looking back only so far.
func (r *reader) indent(t token) int {
	before := r.text[max(t.at-200, 0):t.at]
	return len(span(before[strings.LastIndexByte(before, '\n')+1:], func(c rune) bool { return c == ' ' || c == '&' }))
}

var (
	usualLabel    = regexp.MustCompile(`^(?:(?i:[fgh]|eqn?|poly)(?:_\d+)?|[pP]_\d+)$`)
	doubtfulLabel = regexp.MustCompile(`^[pqPQ](?:_\d+)?$`)
)

// dropLabels tells the label in "f1 = x^2 - a" from the coefficient in "u = x^2".
func (r *reader) dropLabels(formulas [][]token, variables []string) [][]token {
	uses := map[string]int{}
	for _, v := range variables {
		uses[key(v)]++
	}
	walk(slices.Concat(formulas...), 0, func(list []token, i, _ int) {
		if list[i].kind == name {
			uses[key(list[i].text)]++
		}
	})
	for i, formula := range formulas {
		left, sign, right, found := cut(formula, assign)
		if !found || len(right) == 0 || peek(left, 0).kind != name || len(left) > 2 || len(left) == 2 && !areNames(left[1].children) {
			continue
		}
		switch k := key(left[0].text); {
		case uses[k] > 1 && sign.text != "=" && sign.text != "==":
			r.fail(left[0].at, "%s labels this polynomial, and cannot also stand in one", left[0].text)
		case uses[k] > 1 || sign.text == "==":
		case sign.text != "=" || len(left) == 2 || slices.ContainsFunc(right, is(assign)) || usualLabel.MatchString(k):
			formulas[i] = right
		case doubtfulLabel.MatchString(k):
			r.fail(left[0].at, "%s may label this polynomial or be a coefficient of it; write := for a label, or == for an equation", left[0].text)
		}
	}
	return formulas
}
