package ui

func newFactsPage(*window) *page {
	p := newPage("Facts", "")
	p.body = newLine("")
	return p
}
