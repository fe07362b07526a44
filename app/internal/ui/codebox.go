package ui

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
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

func (b *codeBox) CreateRenderer() fyne.WidgetRenderer {
	r := &codeRenderer{box: b}
	r.Layout(b.Size())
	return r
}

type codeRenderer struct {
	box           *codeBox
	objects       []fyne.CanvasObject
	left, advance float32
}

func (r *codeRenderer) Destroy()                     {}
func (r *codeRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *codeRenderer) MinSize() fyne.Size {
	return fyne.NewSize(0, 2*codeLeading+2*codePadding)
}

func (r *codeRenderer) Refresh() {
	r.Layout(r.box.Size())
	canvas.Refresh(r.box)
}

func (r *codeRenderer) Layout(size fyne.Size) {
	b := r.box
	r.objects = nil
	if size.Width <= 0 {
		return
	}
	b.wrapToWidth()
	b.top = max(0, min(b.top, b.lastTop()))
	r.left, r.advance = b.left(), codeAdvance()
	if !b.numbered {
		r.addFrame(size)
	}
	rows, first := b.buffer.Rows(), int(b.top)
	for i, row := range rows[first:min(len(rows), first+b.rowsInView())] {
		r.addRow(row, codePadding+codeLeading*float32(i))
	}
	if b.text == "" {
		r.addPlaceholder(size)
	}
	if row, column := b.buffer.Locate(b.buffer.Cursor()); b.focused && row >= first && row < first+b.rowsInView() {
		r.addBox(theme.ColorNamePrimary, r.x(column)-1, codePadding+codeLeading*float32(row-first)+1, 2, codeLeading-2)
	}
	if b.lastTop() > 0 {
		track := size.Height - 2*gap
		length := max(min(24, track/2), track*float32(b.rowsInView())/float32(len(rows)))
		r.addBox(theme.ColorNameScrollBar, size.Width-7, gap+(track-length)*b.top/b.lastTop(), 4, length).CornerRadius = 2
	}
}

func (r *codeRenderer) x(column int) float32 { return r.left + r.advance*float32(column) }

func (r *codeRenderer) addBox(fill fyne.ThemeColorName, x, y, width, height float32) *canvas.Rectangle {
	box := canvas.NewRectangle(theme.Color(fill))
	place(box, x, y, width, height)
	r.objects = append(r.objects, box)
	return box
}

func (r *codeRenderer) addText(text string, ink fyne.ThemeColorName, x, y float32) {
	t := &canvas.Text{Text: text, Color: theme.Color(ink), TextSize: theme.TextSize(), TextStyle: codeStyle()}
	place(t, x, y, r.box.Size().Width-x, codeLeading)
	r.objects = append(r.objects, t)
}

func (r *codeRenderer) addFrame(size fyne.Size) {
	frame := r.addBox(theme.ColorNameInputBackground, 0, 0, size.Width, size.Height)
	frame.CornerRadius, frame.StrokeWidth, frame.StrokeColor = 5, 1, theme.Color(theme.ColorNameInputBorder)
	if r.box.focused {
		frame.StrokeColor = theme.Color(theme.ColorNamePrimary)
	}
}

func (r *codeRenderer) addPlaceholder(size fyne.Size) {
	lines := strings.Split(r.box.placeholder, "\n")
	for i, text := range lines[:min(len(lines), r.box.rowsInView())] {
		text = shorten(text, size.Width-r.left-gap, theme.TextSize(), codeStyle())
		r.addText(text, theme.ColorNameDisabled, r.left, codePadding+codeLeading*float32(i))
	}
}

func (r *codeRenderer) addRow(row textedit.Row, y float32) {
	b := r.box
	// span covers offsets in this row. One past the row's end stands for the end of the line.
	span := func(from, to int, fill fyne.ThemeColorName, top, height float32) {
		if from, to = max(from, row.Start), min(to, row.End+1); from < to {
			r.addBox(fill, r.x(from-row.Start), y+top, r.advance*float32(to-from), height)
		}
	}
	numberInk := theme.ColorNameDisabled
	if b.fault != nil && b.fault.Line == row.Line {
		numberInk = theme.ColorNameError
		if from, to := b.buffer.Token(b.fault.Line, b.fault.Column); from < row.End || from == to {
			span(from, max(to, from+1), theme.ColorNameError, codeLeading-2, 2)
		}
	}
	from, to := b.buffer.Selection()
	span(from, to, theme.ColorNameSelection, 0, codeLeading)
	if b.numbered && !row.Continued {
		number := strconv.Itoa(row.Line)
		r.addText(number, numberInk, r.left-margin-gap-r.advance*float32(len(number)), y)
	}
	text, ink := b.buffer.Slice(row.Start, row.End), theme.ColorNameForeground
	if b.dimmed || b.buffer.IsComment(row) {
		ink = colorMuted
	}
	r.addText(strings.Map(oneCell, text), ink, r.left, y)
}

// oneCell shows tabs and other control characters as one space, so that columns stay in step with runes.
func oneCell(r rune) rune {
	if unicode.IsControl(r) || unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) {
		return ' '
	}
	return r
}
