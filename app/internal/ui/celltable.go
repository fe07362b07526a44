package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/render"
)

// A cellTable lists the cells, with their summands as indices of points, and then all of the sums.
type cellTable struct {
	page    *subdivisionPage
	content *fyne.Container
	header  *rowView
	list    *textList
	// widths are those of the columns, before they are stretched or squeezed to fit.
	widths []float32
}

func newCellTable(page *subdivisionPage) *cellTable {
	t := &cellTable{page: page, header: newRowView()}
	t.list = newTextList(func() int { return len(page.shown.order) + len(page.shown.sums) }, t.row)
	t.list.onChoose = func(i int) {
		if i < len(page.shown.order) {
			page.pin(page.shown.order[i])
		} else {
			page.pin(render.Target{})
		}
	}
	t.content = newColumn(t.list, t.header, newRule(), t.list)
	return t
}

func (t *cellTable) update() {
	if !t.content.Visible() {
		return
	}
	shown := t.page.shown
	header := listRow{text: "Cell", color: colorMuted, swatch: colorPane}
	for i := range shown.problem.Supports {
		header.columns = append(header.columns, supportName(shown.problem, i))
	}
	header.columns = append(header.columns, measureName(shown.problem.Variables))
	t.widths = make([]float32, 1+len(header.columns))
	t.widen(header)
	for i := range min(len(shown.order), 200) { // enough to judge by
		t.widen(t.row(i))
	}
	header.widths = t.widths
	t.header.show(header)
	t.list.dimmed = t.page.stale()
	t.list.reload()
	t.list.choose(slices.Index(shown.order, t.page.pinned))
}

func (t *cellTable) widen(row listRow) {
	for i, text := range slices.Concat([]string{row.text}, row.columns) {
		t.widths[i] = max(t.widths[i], textWidth(text)+2*gap)
	}
}

func (t *cellTable) row(i int) listRow {
	shown := t.page.shown
	if i >= len(shown.order) {
		return shown.sums[i-len(shown.order)]
	}
	target := shown.order[i]
	cell, _ := shown.cell(target)
	row := listRow{text: "other", swatch: theme.ColorNameInputBorder, widths: t.widths}
	switch {
	case len(shown.problem.Supports) == 1:
		row.text = "simplex"
	case cell.Mixed >= 0:
		row.text, row.swatch = fmt.Sprintf("%d-mixed", cell.Mixed), supportColor(cell.Mixed)
	}
	if shown.changed != nil && shown.changed[target.Other][target.Index] {
		row.text += []string{" goes", " comes"}[target.Other]
	} else if shown.changed != nil {
		row.color = theme.ColorNameDisabled
	}
	for _, summand := range cell.Summands {
		row.columns = append(row.columns, joined(summand, " "))
	}
	row.columns = append(row.columns, cell.Volume.RatString())
	return row
}
