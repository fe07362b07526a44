package ui

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/app/internal/document"
	"eliminant/engine"
)

const questionWidth = 440

// An answer is a button of a question. Its action may be nil.
type answer struct {
	label  string
	action func()
}

// An answerButton is a dialog's button, which passes Escape on to the dialog.
type answerButton struct {
	button
	onEscape func()
}

func newAnswerButton(label string, action, onEscape func()) *answerButton {
	b := &answerButton{onEscape: onEscape}
	b.text, b.style, b.action = "  "+label+"  ", outlinedButton, action
	b.ExtendBaseWidget(b)
	return b
}

func (b *answerButton) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyEscape {
		b.onEscape()
	} else {
		b.button.TypedKey(e)
	}
}

func newHeading(title string) *line {
	heading := newLine(title)
	heading.size, heading.style.Bold = theme.SizeNameSubHeadingText, true
	return heading
}

// ask puts a question in front of everything. Enter gives the last answer, and Escape none.
func (w *window) ask(title, text string, answers ...answer) {
	c := w.frame.Canvas()
	var dialog *widget.PopUp
	dismiss := func() { dialog.Hide() }
	buttons := container.NewHBox(layout.NewSpacer())
	var last *answerButton
	for _, a := range answers {
		last = newAnswerButton(a.label, func() {
			dismiss()
			if a.action != nil {
				a.action()
			}
		}, dismiss)
		buttons.Add(last)
	}
	last.on = true
	body := newNote()
	body.text, body.mostLines = text, 12
	heading, footer := newBar(newHeading(title)), inset(buttons, gap, margin)
	dialog = widget.NewModalPopUp(inset(newColumn(body, heading, body, footer), margin, margin), c)
	height := heading.MinSize().Height + body.heightFor(questionWidth-2*margin-theme.InnerPadding()) + footer.MinSize().Height
	dialog.Resize(fyne.NewSize(questionWidth, height+3*margin+theme.InnerPadding()))
	dialog.Show()
	c.Focus(last)
}

// complain reports the failure of something that the user asked for.
func (w *window) complain(title string, err error) {
	w.ask(title, faultSentence(err), answer{"OK", nil})
}

// faultSentence gives an error's place in words.
func faultSentence(err error) string {
	fault, ok := errors.AsType[*engine.InputError](err)
	switch {
	case !ok:
		return document.Sentence(err)
	case fault.Line == 0:
		return document.Sentence(fault)
	case fault.Column == 0:
		return document.Sentence(fmt.Errorf("line %d: %s", fault.Line, fault.Reason))
	}
	return document.Sentence(fmt.Errorf("line %d, column %d: %s", fault.Line, fault.Column, fault.Reason))
}
