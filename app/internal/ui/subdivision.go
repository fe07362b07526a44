package ui

func newSubdivisionPage(*window) *page {
	p := newPage("Mixed subdivision", "")
	p.body = newLine("")
	return p
}
