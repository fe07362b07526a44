package formula

import (
	"fmt"
	"slices"
	"strings"

	"eliminant/engine/internal/poly"
	"eliminant/engine/internal/source"
)

// A Map is a parametrization, made rational.
type Map struct {
	Coordinates []string
	Parameters  []Parameter
	// Values has a rational function of the parameters' variables for each coordinate.
	Values []poly.Fraction
	// Patch is the place of a Bézier patch, and zero for formulas.
	Patch source.Position
}

func (r *reader) parametrization(tokens []token) *Map {
	s := &script{reader: r}
	if s.read(tokens); len(s.named)+len(s.listed) == 0 {
		r.fail(nowhere, "there are no formulas here; write lines such as x = t^2 and y = t^3")
	}
	in := s.parseBodies()
	for _, d := range slices.Concat(s.named, s.listed) {
		in.body(d, nil, d.at)
	}
	coordinates := s.coordinates(in)
	var roots []*node
	for _, d := range coordinates {
		roots = append(roots, in.done[d])
	}
	parameters := s.parameters(coordinates, roots)
	trig := r.survey(roots, parameters)
	m, e := &Map{}, r.newExpander(len(parameters), trig.leaf)
	for i, root := range roots {
		m.Values, m.Coordinates = append(m.Values, e.expand(root)), append(m.Coordinates, coordinates[i].name.text)
	}
	for j := range parameters {
		m.Parameters = append(m.Parameters, trig.describe(j))
	}
	if s.listed != nil {
		m.Coordinates = defaultCoordinates(len(roots), parameters)
	}
	s.checkCount(m.Coordinates, parameters)
	return m
}

// parseBodies gives every definition its tree.
func (s *script) parseBodies() *inliner {
	in := &inliner{
		reader: s.reader, definitions: map[string]*definition{},
		done: map[*definition]*node{}, open: map[*definition]bool{}, used: map[*definition]bool{},
	}
	var declared []string
	for _, d := range s.named {
		if in.definitions[key(d.name.text)] != nil {
			s.fail(d.name.at, "%s is defined twice", d.name.text)
		}
		in.definitions[key(d.name.text)], declared = d, append(declared, d.name.text)
	}
	all := slices.Concat(s.named, s.listed)
	bodies := make([][]token, len(all))
	for i, d := range all {
		bodies[i], declared = d.body, append(declared, d.parameters...)
	}
	v := s.newVocabulary(declared, bodies)
	v.trigonometric = true
	v.doubtful = func(t token, letters []string) bool {
		if !s.latex && slices.ContainsFunc(letters, func(l string) bool { return v.known[key(l)] && in.definitions[key(l)] == nil }) {
			s.fail(t.at, "%s may be one name or the product %s; write * between the factors, or list the parameters, as in x(u, v) = …",
				t.text, strings.Join(letters, "*"))
		}
		return false
	}
	for i := range bodies {
		bodies[i] = v.splitWords(bodies[i])
	}
	s.checkCalls(bodies, v.declared)
	for i, d := range all {
		s.checkUndeclaredCalls(bodies[i], in.definitions)
		d.tree = s.parse(bodies[i], d.at, func(k string) bool { return in.definitions[k] != nil && in.definitions[k].parameters != nil })
	}
	return in
}

// checkUndeclaredCalls refuses d(t) where d was defined by a formula in the parameters, but not as a function.
func (s *script) checkUndeclaredCalls(body []token, definitions map[string]*definition) {
	walk(body, 0, func(list []token, i, _ int) {
		d, next := definitions[list[i].text], peek(list, i+1)
		if list[i].kind == name && d != nil && d.parameters == nil && !next.spaced && next.text != "{" && areNames(next.children) &&
			(len(d.body) > 1 || peek(d.body, 0).kind != number) {
			s.fail(next.at, "this may be a factor or an argument of %s; write * before it, or define %[1]s with its parameters", d.name.text)
		}
	})
}

// coordinates tells them from the definitions that only help to write them: a coordinate is used nowhere else,
// or is named like one that is used nowhere else, as x is in z = x*y.
func (s *script) coordinates(in *inliner) []*definition {
	if s.listed != nil {
		for _, d := range s.named {
			if !in.used[d] && !in.isConstant(d, d.at) {
				s.fail(d.name.at, "%s is defined beside the list of coordinates, but not used in it", d.name.text)
			}
		}
		return s.listed
	}
	families := map[string]bool{}
	for _, d := range s.named {
		if !in.used[d] {
			families[family(d.name.text)] = true
		}
	}
	coordinates := slices.DeleteFunc(slices.Clone(s.named), func(d *definition) bool { return !families[family(d.name.text)] })
	if len(families) == 1 && families["x"] {
		slices.SortFunc(coordinates, func(a, b *definition) int { return compareNames(a.name.text, b.name.text) })
	}
	return coordinates
}

// family is the same for x, y and z, for X, Y and Z, and for names that differ only in their subscripts.
func family(name string) string {
	switch stem, subscript := Parts(name); {
	case subscript != "":
		return stem + "_"
	case among("x y z", stem):
		return "x"
	case among("X Y Z", stem):
		return "X"
	}
	return name
}

// parameters lists the names that the coordinates hold: in the order declared, or else the alphabet's.
func (s *script) parameters(coordinates []*definition, roots []*node) []string {
	declared := coordinates[0].parameters
	var parameters []string
	for _, n := range freeNames(roots) {
		if n.text == pi {
			continue
		}
		if declared != nil && !slices.ContainsFunc(coordinates, func(d *definition) bool { return slices.Contains(d.parameters, n.text) }) {
			s.fail(n.at, "%s is not among the parameters; give it a value, as in %[1]s = 2", s.spelling[n.text])
		}
		if len(parameters) == maxParameters {
			s.fail(n.at, "%s is past the limit of %d parameters", s.spelling[n.text], maxParameters)
		}
		parameters = append(parameters, n.text)
	}
	slices.SortFunc(parameters, compareNames)
	slices.SortStableFunc(parameters, func(a, b string) int { return slices.Index(declared, a) - slices.Index(declared, b) })
	return parameters
}

// defaultCoordinates names the entries of a list, avoiding the parameters' names.
func defaultCoordinates(count int, parameters []string) []string {
	for _, stems := range []string{"x y z w", "X Y Z W", "x", "y", "z", "w", "X", "Y", "Z", "W", "c", "d", "p", "q", "C", "D", "P", "Q"} {
		names := strings.Fields(stems)
		if len(names) == 1 {
			names = nil
			for i := range count {
				names = append(names, fmt.Sprint(stems, i+1))
			}
		}
		if len(names) >= count && !slices.ContainsFunc(names[:count], func(n string) bool { return slices.Contains(parameters, key(n)) }) {
			return names[:count]
		}
	}
	return nil // there are more families of names than parameters
}

func (s *script) checkCount(coordinates, parameters []string) {
	need := len(coordinates) - 1
	if need == 0 {
		s.fail(nowhere, "there is only the coordinate %s; a curve needs two, such as x = t^2 and y = t^3", coordinates[0])
	}
	if len(parameters) == need {
		return
	}
	names := s.spelled(parameters)
	have, hint := "none", ""
	if len(names) > 0 {
		have = fmt.Sprintf("%d (%s)", len(names), strings.Join(names, ", "))
	}
	switch word := slices.IndexFunc(names, func(n string) bool { return !isAtom(n) }); {
	case word >= 0:
		hint = fmt.Sprintf("; if %s is a product, write * between its factors", names[word])
	case len(names) > need:
		hint = "; a constant needs a value, as in a = 2"
	case len(names) > 0 && slices.ContainsFunc(coordinates, func(c string) bool { return family(c) != family(coordinates[0]) }):
		hint = "; every name that no other formula uses is a coordinate, which gives " + strings.Join(coordinates, ", ")
	case len(names) > 0:
		hint = "; with so few, no single equation describes the image"
	}
	s.fail(nowhere, "%d coordinates need %s, but the formulas have %s%s", len(coordinates), source.Counted(need, "parameter"), have, hint)
}
