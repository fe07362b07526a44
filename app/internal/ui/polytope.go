package ui

func newPolytopePage(*window) *page {
	p := newPage("Polytope", "")
	p.body = newLine("")
	return p
}
