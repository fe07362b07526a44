package ui

func newSupportsPage(*window) *page {
	p := newPage("Supports", "")
	p.body = newLine("")
	return p
}
