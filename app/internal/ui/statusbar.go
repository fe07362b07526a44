package ui

import "fyne.io/fyne/v2"

const statusHeight = 32

type statusBar struct {
	content *fyne.Container
	text    *line
}

func newStatusBar(*window) *statusBar {
	s := &statusBar{text: newLine("")}
	s.content = newBar(s.text)
	return s
}

// announce puts a sentence in the status bar until the document next changes.
func (w *window) announce(sentence string) { w.status.text.setText(sentence) }
