package ui

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/render"
)

// A cellTable lists the cells, with their summands as indices of points, and then the sums.
type cellTable struct {
	page    *subdivisionPage
	content *fyne.Container
	header  *rowView
	list    *textList
}

func newCellTable(page *subdivisionPage) *cellTable {
	t := &cellTable{page: page, header: newRowView()}
	t.list = newTextList(func() int { return page.shown.cellCount() + len(page.shown.sums) }, t.row)
	t.list.onChoose = func(i int) {
		if i -= len(page.shown.sums); i >= 0 {
			page.pin(page.shown.target(i))
		} else {
			page.pin(render.Target{})
		}
	}
	t.content = newColumn(t.list, t.header, newRule(), t.list)
	return t
}

func (t *cellTable) update() {
	shown := t.page.shown
	header := listRow{text: "Cell", color: colorMuted, swatch: colorPane}
	for i := range shown.problem.Supports {
		header.columns = append(header.columns, supportName(shown.problem, i))
	}
	header.columns = append(header.columns, measureName(max(shown.problem.Variables, 1)))
	t.header.show(header)
	if t.page.pinned.Part != render.PartCell {
		t.list.choose(-1)
	}
	t.list.dimmed = t.page.stale()
	t.list.reload()
}

func (t *cellTable) row(i int) listRow {
	shown := t.page.shown
	if i < len(shown.sums) {
		return shown.sums[i]
	}
	target := shown.target(i - len(shown.sums))
	cell, _ := shown.cell(target)
	row := listRow{text: "other", swatch: theme.ColorNameInputBorder}
	switch {
	case len(shown.problem.Supports) == 1:
		row.text = "simplex"
	case cell.Mixed >= 0:
		row.text, row.swatch = fmt.Sprintf("%d-mixed", cell.Mixed), supportColor(cell.Mixed)
	}
	if shown.changed != nil {
		row.text = []string{"① ", "② "}[target.Other] + row.text
		if !shown.changed[target.Other][target.Index] {
			row.color = theme.ColorNameDisabled
		}
	}
	for _, summand := range cell.Summands {
		row.columns = append(row.columns, joined(summand, " "))
	}
	row.columns = append(row.columns, cell.Volume.RatString())
	return row
}
