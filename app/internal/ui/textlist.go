package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const listRowHeight = 19

// A listRow is a text, with a colour swatch before it and a muted detail after it if they are set.
type listRow struct {
	text, detail string
	swatch       color.Color
}

// A textList formats only the rows in view, so its length costs nothing. The arrow keys move the choice itself.
type textList struct {
	widget.List
	row func(i int) listRow
	// onChoose is called when the user, and not the program, chooses a row.
	onChoose func(i int)
	onKey    func(key fyne.KeyName)

	chosen          int
	focused, dimmed bool
}

func newTextList(length func() int, row func(i int) listRow) *textList {
	l := &textList{row: row, chosen: -1}
	l.Length, l.HideSeparators = length, true
	l.CreateItem = func() fyne.CanvasObject { return newRowView() }
	l.UpdateItem = func(i int, o fyne.CanvasObject) {
		// Fyne may ask for a row of a list that has just shrunk.
		if view, ok := o.(*rowView); ok && i < length() {
			view.show(l.row(i), l.ink(i))
		}
	}
	l.OnSelected = func(i int) {
		if i == l.chosen {
			return
		}
		l.chosen = i
		l.Refresh()
		if l.onChoose != nil {
			l.onChoose(i)
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

func (l *textList) ink(i int) fyne.ThemeColorName {
	switch {
	case l.dimmed:
		return theme.ColorNameDisabled
	case i == l.chosen && l.focused:
		return theme.ColorNamePrimary
	}
	return theme.ColorNameForeground
}

// choose marks a row and scrolls to it; -1 marks none.
func (l *textList) choose(i int) {
	l.chosen = i
	if i < 0 {
		l.UnselectAll()
	} else {
		l.Select(i)
	}
}

// reload shows new rows, and leaves no blank space below a list that has shrunk.
func (l *textList) reload() {
	if l.GetScrollOffset()+l.Size().Height > float32(l.Length())*(listRowHeight+theme.Padding()) {
		l.ScrollTo(0)
	}
	l.Refresh()
}

func (l *textList) FocusGained() { l.focused = true; l.Refresh() }
func (l *textList) FocusLost()   { l.focused = false; l.Refresh() }

func (l *textList) TypedKey(e *fyne.KeyEvent) {
	screenful := max(1, int(l.Size().Height/(listRowHeight+theme.Padding()))-1)
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1,
		fyne.KeyPageUp: -screenful, fyne.KeyPageDown: screenful,
		fyne.KeyHome: -l.Length(), fyne.KeyEnd: l.Length(),
	}
	if step, ok := steps[e.Name]; ok {
		l.Select(max(0, min(l.chosen+step, l.Length()-1)))
	} else if l.onKey != nil {
		l.onKey(e.Name)
	}
}

type rowView struct {
	widget.BaseWidget
	content      *fyne.Container
	swatch       canvas.Circle
	text, detail *line
}

func newRowView() *rowView {
	v := &rowView{text: newLine(""), detail: newTag("")}
	v.content = container.New(arrangement{fyne.NewSize(0, listRowHeight), v.arrange}, &v.swatch, v.text, v.detail)
	v.ExtendBaseWidget(v)
	return v
}

func (v *rowView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.content) }

func (v *rowView) arrange(size fyne.Size) {
	const swatch = 10
	left, detail := float32(margin), v.detail.MinSize().Width
	if v.swatch.FillColor != nil {
		place(&v.swatch, left, whole((size.Height-swatch)/2), swatch, swatch)
		left += swatch + 6
	}
	right := size.Width - margin - detail
	place(v.text, left, 0, right-left-gap, size.Height)
	place(v.detail, right, 0, detail, size.Height)
}

func (v *rowView) show(row listRow, ink fyne.ThemeColorName) {
	v.swatch.FillColor, v.swatch.Hidden = row.swatch, row.swatch == nil
	v.text.text, v.text.color, v.detail.text = row.text, ink, row.detail
	v.content.Refresh()
}
