package ui

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A textList formats only the rows in view, so its length costs nothing. The arrow keys move the choice itself.
type textList struct {
	widget.List
	row func(i int) listRow
	// onChoose is called when the user, and not the program, chooses a row.
	onChoose    func(i int)
	onKey       func(key fyne.KeyName)
	onDoubleTap func(i int)

	chosen          int
	focused, dimmed bool
	tapped          time.Time
}

func newTextList(length func() int, row func(i int) listRow) *textList {
	l := &textList{row: row, chosen: -1}
	l.Length, l.HideSeparators = length, true
	l.CreateItem = func() fyne.CanvasObject { return newTappableRow(l) }
	l.UpdateItem = func(i int, o fyne.CanvasObject) {
		// Fyne may ask for a row of a list that has just shrunk.
		if view, ok := o.(*tappableRow); ok && i < length() {
			view.index = i
			view.content.show(l.inked(i))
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

func (l *textList) inked(i int) listRow {
	row := l.row(i)
	if l.dimmed {
		row.color = theme.ColorNameDisabled
	} else if i == l.chosen && l.focused {
		row.color = theme.ColorNamePrimary
	}
	return row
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

// Resize keeps the chosen row in view, if it was.
func (l *textList) Resize(size fyne.Size) {
	if size == l.Size() {
		return
	}
	top := float32(l.chosen)*(listRowHeight+theme.Padding()) - l.GetScrollOffset()
	seen := top >= 0 && top < l.Size().Height
	l.List.Resize(size)
	if seen {
		l.ScrollTo(l.chosen)
	}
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

func (l *textList) tap(i int) {
	again := i == l.chosen && time.Since(l.tapped) < doubleClick
	l.tapped = time.Now()
	takeFocus(l)
	l.Select(i)
	if again && l.onDoubleTap != nil {
		l.onDoubleTap(i)
	}
}

// A tappableRow hears every tap. Fyne's own rows report only a change of selection, and fail to give the keyboard
// to a list that extends theirs.
type tappableRow struct {
	widget.BaseWidget
	list    *textList
	index   int
	content *rowView
}

func newTappableRow(list *textList) *tappableRow {
	row := &tappableRow{list: list, content: newRowView()}
	row.ExtendBaseWidget(row)
	return row
}

func (r *tappableRow) Tapped(*fyne.PointEvent) { r.list.tap(r.index) }

func (r *tappableRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(r.content)
}
