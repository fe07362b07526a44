package formula

import (
	"slices"

	"eliminant/engine/internal/source"
)

// An inliner replaces the names of definitions by their bodies.
type inliner struct {
	*reader
	definitions map[string]*definition
	// done holds the bodies with nothing put in for their parameters, and open those being worked on.
	done       map[*definition]*node
	open, used map[*definition]bool
	nodes      int
}

// body returns a definition's tree, with the arguments, if any, in place of its parameters.
func (in *inliner) body(d *definition, arguments []*node, at int) *node {
	if tree := in.done[d]; tree != nil && arguments == nil {
		return tree
	}
	if in.open[d] {
		in.fail(at, "%s is defined in terms of itself; give the parameters other names than the coordinates", d.name.text)
	}
	in.open[d] = true
	tree := in.inline(d.tree, d.parameters, arguments)
	if in.open[d], tree.shared = false, true; arguments == nil {
		in.done[d] = tree
	}
	return tree
}

func (in *inliner) inline(n *node, parameters []string, arguments []*node) *node {
	if in.nodes++; in.nodes > 2*maxSymbols {
		in.fail(n.at, "with their definitions written out, the formulas are past the limit of size, which is %d symbols", maxSymbols)
	}
	inlined := *n
	inlined.operands = nil
	for _, operand := range n.operands {
		inlined.operands = append(inlined.operands, in.inline(operand, parameters, arguments))
	}
	if n.kind != name {
		return &inlined
	}
	d := in.definitions[n.text]
	switch k := slices.Index(parameters, n.text); {
	case k >= 0 && n.operands != nil:
		in.fail(n.at, "%s is both a parameter and a function", in.spelling[n.text])
	case k >= 0 && arguments != nil:
		arguments[k].shared = true
		return arguments[k]
	case k >= 0 || d == nil:
		return &inlined
	case n.operands != nil && len(n.operands) != len(d.parameters):
		in.fail(n.at, "%s takes %s, not %d", d.name.text, source.Counted(len(d.parameters), "argument"), len(n.operands))
	case n.operands == nil && arguments != nil && !in.isConstant(d, n.at):
		in.fail(n.at, "%s may or may not follow the arguments of the function that uses it; give it arguments of its own", d.name.text)
	}
	in.used[d] = true
	return in.body(d, inlined.operands, n.at)
}

func (in *inliner) isConstant(d *definition, at int) bool {
	if d.constant == nil {
		d.constant = new(len(freeNames([]*node{in.body(d, nil, at)})) == 0)
	}
	return *d.constant
}
