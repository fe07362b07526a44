package ui

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/app/internal/textedit"
	"eliminant/engine"
)

const (
	codeLeading   = 19
	codePadding   = 6
	codeThumbLane = 10
)

// A codeBox edits formulas. Fyne's Entry hangs on long text and cannot mark a place in it, whereas this draws
// only the rows in view, and underlines a fault. It keeps no history: that is the document's.
type codeBox struct {
	widget.BaseWidget
	buffer      textedit.Buffer
	text        string // the buffer's
	placeholder string
	// numbered boxes have line numbers and no frame.
	numbered, dimmed bool
	// onChange hears what the user does, and not setText.
	onChange func(text string)

	fault *engine.InputError
	// top is the first row in view, with the fraction that a touchpad has scrolled past it.
	top     float32
	focused bool
	codeInput
}

func newCodeBox(placeholder string, onChange func(string)) *codeBox {
	b := &codeBox{placeholder: placeholder, onChange: onChange}
	b.ExtendBaseWidget(b)
	return b
}

// setText shows where the text differs, as after undo.
func (b *codeBox) setText(text string) {
	if text != b.text {
		b.text = text
		b.buffer.SetText(text)
		b.revealCursor()
	}
}

// rewind goes to the start, as for a new document.
func (b *codeBox) rewind() {
	b.buffer.MoveTo(0, false)
	b.revealCursor()
}

// setFault underlines the place of an *engine.InputError. Any other error, or nil, clears the mark.
func (b *codeBox) setFault(err error) {
	fault, _ := errors.AsType[*engine.InputError](err)
	if fault != nil && fault.Line == 0 {
		fault = nil
	}
	if fault != b.fault {
		b.fault = fault
		b.Refresh()
	}
}

// goToFault puts the cursor on the mark.
func (b *codeBox) goToFault() {
	if b.fault != nil {
		from, _ := b.buffer.Token(b.fault.Line, b.fault.Column)
		b.buffer.MoveTo(from, false)
		b.revealCursor()
	}
}

func (b *codeBox) revealCursor() {
	b.wrapToWidth()
	row, _ := b.buffer.Locate(b.buffer.Cursor())
	b.scrollTo(max(min(b.top, float32(row)), float32(row-b.rowsInView()+1)))
}

func (b *codeBox) scrollTo(top float32) {
	b.top = top
	b.Refresh()
}

func codeStyle() fyne.TextStyle { return fyne.TextStyle{Monospace: true} }

// codeAdvance measures many characters, since Fyne rounds the width of a text.
func codeAdvance() float32 {
	const sample = 64
	return fyne.MeasureText(strings.Repeat("0", sample), theme.TextSize(), codeStyle()).Width / sample
}

func (b *codeBox) rowsInView() int {
	return max(1, int((b.Size().Height-2*codePadding+2)/codeLeading))
}

func (b *codeBox) lastTop() float32 { return float32(max(0, len(b.buffer.Rows())-b.rowsInView())) }

// left is where the text starts.
func (b *codeBox) left() float32 {
	if !b.numbered {
		return margin
	}
	digits := len(strconv.Itoa(strings.Count(b.text, "\n") + 1))
	return whole(float32(max(digits, 2))*codeAdvance()) + 2*margin
}

func (b *codeBox) wrapToWidth() {
	if width := b.Size().Width; width > 0 {
		b.buffer.SetColumns(max(8, int((width-b.left()-codeThumbLane)/codeAdvance())))
	}
}

func (b *codeBox) offsetAt(at fyne.Position) int {
	row := int(b.top) + int(math.Floor(float64((at.Y-codePadding)/codeLeading)))
	return b.buffer.Offset(row, int(math.Round(float64((at.X-b.left())/codeAdvance()))))
}
