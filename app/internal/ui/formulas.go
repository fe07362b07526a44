package ui

func newFormulasPage(*window) *page {
	p := newPage("Formulas", "")
	p.body = newLine("")
	return p
}
