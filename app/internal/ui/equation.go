package ui

func newEquationPage(*window) *page {
	p := newPage("Equation", "")
	p.body = newLine("")
	return p
}
