package ui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	legendRows = 3
	// legendRoom is what an entry needs beside its text.
	legendRoom = 2*margin + swatchSize + swatchGap + gap + 1
)

// A legend sets short rows side by side, on a few lines at most.
type legend struct {
	widget.BaseWidget
	content *fyne.Container
	entries []listRow
	dimmed  bool
}

func newLegend() *legend {
	l := &legend{}
	l.content = container.New(arrangement{arrange: l.arrange})
	l.ExtendBaseWidget(l)
	return l
}

func (l *legend) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.content) }

func (l *legend) setEntries(entries []listRow, dimmed bool) {
	l.entries, l.dimmed = entries, dimmed
	l.content.Refresh()
}

type legendSlot struct {
	entry    listRow
	x, width float32
	row      int
}

// slots places the entries that fit, and a last one that counts the rest.
func (l *legend) slots(width float32) []legendSlot {
	const roomForRest = 110
	var slots []legendSlot
	var next legendSlot
	for i, entry := range l.entries {
		next.entry = entry
		next.width = min(textWidth(entry.text)+legendRoom, width)
		if entry.swatch == "" {
			next.width -= swatchSize + swatchGap
		}
		if next.x+next.width > width && next.row < legendRows-1 {
			next.x, next.row = 0, next.row+1
		}
		room := width - next.x
		if left := len(l.entries) - i; next.row == legendRows-1 && (next.width > room || left > 1 && next.width > room-roomForRest) {
			next.entry, next.width = listRow{text: fmt.Sprintf("and %d more", left), color: colorMuted}, room
			return append(slots, next)
		}
		slots = append(slots, next)
		next.x += next.width - margin
	}
	return slots
}

func (l *legend) heightFor(width float32) float32 {
	slots := l.slots(width)
	if len(slots) == 0 {
		return 0
	}
	return float32(slots[len(slots)-1].row+1)*listRowHeight + 2
}

func (l *legend) arrange(size fyne.Size) {
	slots := l.slots(size.Width)
	for len(l.content.Objects) < len(slots) {
		l.content.Objects = append(l.content.Objects, newRowView())
	}
	l.content.Objects = l.content.Objects[:len(slots)]
	for i, slot := range slots {
		if l.dimmed {
			slot.entry.color = theme.ColorNameDisabled
		}
		if view, ok := l.content.Objects[i].(*rowView); ok {
			place(view, slot.x+1, 2+float32(slot.row)*listRowHeight, slot.width, listRowHeight)
			view.show(slot.entry)
		}
	}
}
