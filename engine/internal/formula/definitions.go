package formula

import (
	"slices"

	"eliminant/engine/internal/source"
)

// A definition is "name(parameters) = body", or an entry of a list, which has no name.
type definition struct {
	name       token
	parameters []string
	body       []token
	// at is where the body is, or should be.
	at   int
	tree *node
	// constant is nil until it is known whether the body holds a parameter.
	constant *bool
}

// A script is the statements of a parametrization.
type script struct {
	*reader
	named, listed []*definition
}

func (s *script) read(tokens []token) {
	for _, statement := range lines(tokens, hasNoEquals) {
		if inside, ok := unwrap(statement); ok {
			s.read(inside)
			continue
		}
		parts := clauses(separate(statement))
		equations := 0
		for _, part := range parts {
			if slices.ContainsFunc(part, is(assign, arrow)) {
				equations++
			}
		}
		switch {
		case len(parts) == 0:
		case equations == 0:
			s.readList(parts, statement)
		case equations == len(parts):
			for _, part := range parts {
				s.readDefinition(part)
			}
		default:
			s.readTuples(statement)
		}
	}
}

// readList takes a statement with no equals sign.
func (s *script) readList(parts [][]token, statement []token) {
	entries, ok := s.items(parts[0])
	switch {
	case len(parts) > 1:
		s.refuseDecimalComma(statement)
		entries = parts
	case !ok && len(s.named)+len(s.listed) > 0:
		s.fail(statement[0].at, "this is neither a formula such as y = t^2 nor the rest of the one before, which would start with an operator")
	case !ok:
		s.fail(statement[0].at, "a parametrization is formulas such as x = t^2, or one list such as {t^2, t^3}; a system starts with a line such as \"eliminate x, y\"")
	}
	s.addList(entries, nil)
}

func (s *script) addList(entries [][]token, parameters []string) {
	if s.listed != nil {
		s.fail(entries[0][0].at, "this is a second list of coordinates, and a parametrization has one")
	}
	for _, entry := range entries {
		s.listed = append(s.listed, &definition{parameters: parameters, body: entry, at: entry[0].at})
	}
}

func (s *script) refuseDecimalComma(statement []token) {
	for i, t := range statement {
		if isDecimalComma(statement, i) {
			s.fail(t.at, decimalComma)
		}
	}
}

// readTuples takes "x, y = a, b" and "r = a, b", as if they had brackets.
func (s *script) readTuples(statement []token) {
	s.refuseDecimalComma(statement)
	left, equals, right, found := cut(statement, assign)
	if !found || len(left) == 0 || slices.ContainsFunc(right, is(assign)) {
		at := slices.IndexFunc(statement, is(comma))
		if at < 0 {
			s.fail(statement[0].at, "a formula on this line has no name, or one equals sign too many")
		}
		s.fail(statement[at].at, "some of the formulas between these commas have no name")
	}
	bracket := func(tokens []token) []token {
		if !slices.ContainsFunc(tokens, is(comma)) {
			return tokens
		}
		return []token{bracketed(tokens, tokens[0].at)}
	}
	s.readDefinition(slices.Concat(bracket(left), []token{equals}, bracket(right)))
}

func (s *script) readDefinition(clause []token) {
	left, sign, body, found := cut(clause, assign)
	var parameters []string
	if !found {
		// Mathematica's rule x -> t^2, or the map t -> (t^2, t^3).
		left, sign, body, _ = cut(clause, arrow)
		if entries, ok := s.items(body); ok {
			s.addList(entries, s.parameterList(left, sign))
			return
		}
	} else if head, to, rest, ok := cut(body, arrow); ok {
		parameters, body = s.parameterList(head, to), rest
	}
	if middle, _, rest, ok := cut(body, assign); ok && len(middle) == 1 && len(split(middle[0].children, comma)) > 1 {
		left, body = middle, rest // r(t) = (x(t), y(t)) = (…, …)
	}
	entries, isList := s.items(body)
	names, isTuple := s.items(left)
	switch {
	case isTuple && len(names) != len(entries):
		s.fail(sign.at, "%s on the left need as many formulas on the right", source.Counted(len(names), "name"))
	case isTuple:
		for i, entry := range entries {
			s.define(names[i], sign, parameters, entry)
		}
	case isList:
		if len(entries) == 2 && len(body) == 1 {
			s.refuseDecimalComma(body[0].children)
		}
		s.addList(entries, s.signature(left, sign, parameters).parameters)
	default:
		s.define(left, sign, parameters, body)
	}
}

func (s *script) define(left []token, sign token, parameters []string, body []token) {
	d := s.signature(left, sign, parameters)
	d.body = body
	if len(s.named) == maxNames {
		s.fail(d.name.at, "the formulas are past the limit of %d definitions", maxNames)
	}
	s.named = append(s.named, d)
}

// signature reads the "x" or "x(u, v)" before a sign.
func (s *script) signature(left []token, sign token, parameters []string) *definition {
	if len(left) == 2 && left[0].kind == name && left[1].kind == group {
		left, parameters = left[:1], s.parameterList(left[1:], sign)
	}
	if len(left) != 1 || left[0].kind != name {
		s.fail(append(left, sign)[0].at, "the left side must be one name, as in x = t^2; to eliminate variables from equations, start with a line such as \"eliminate t\"")
	}
	return &definition{name: left[0], parameters: parameters, at: sign.at}
}

// parameterList reads "t" or "(u, v)".
func (s *script) parameterList(tokens []token, sign token) []string {
	at := append(tokens[:len(tokens):len(tokens)], sign)[0].at
	if len(tokens) == 1 && tokens[0].kind == group {
		tokens = tokens[0].children
	}
	if !areNames(tokens) {
		s.fail(at, "the parameters must be names between commas, as in x(u, v)")
	}
	var parameters []string
	for _, piece := range split(tokens, comma) {
		k := s.spell(piece[0].text)
		if slices.Contains(parameters, k) || len(parameters) == maxNames {
			s.fail(piece[0].at, "the parameter %s is one too many", piece[0].text)
		}
		parameters = append(parameters, k)
	}
	return parameters
}
