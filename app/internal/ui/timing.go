package ui

func newTimingPage(*window) *page {
	p := newPage("Timing", "")
	p.body = newLine("")
	return p
}
