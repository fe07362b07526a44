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
