package ui

import (
	"fmt"
	"math/big"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/engine"
)

// longestHeight bounds the digits of a typed height, far above any use.
const longestHeight = 100

// A liftingList edits the height of each point.
type liftingList struct {
	page    *subdivisionPage
	doc     *document.Document
	content *fyne.Container
	list    *textList
	entry   *field
	heights engine.Vector
}

func newLiftingList(page *subdivisionPage) *liftingList {
	l := &liftingList{page: page, doc: page.w.doc}
	l.list = newTextList(func() int { return len(l.heights) }, l.row)
	l.list.onChoose = func(int) { l.update() }
	l.list.onKey = func(key fyne.KeyName) {
		if dx, _, _ := arrow(key); dx != 0 {
			l.step(dx)
		} else if key == fyne.KeyReturn || key == fyne.KeyEnter {
			page.w.frame.Canvas().Focus(l.entry)
		}
	}
	l.entry = newField(0, l.submit)
	l.entry.onStep = l.step
	lower := page.newTool(theme.ContentRemoveIcon(), "Lower the chosen point (←)", func() { l.step(-1) })
	raise := page.newTool(theme.ContentAddIcon(), "Raise the chosen point (→)", func() { l.step(1) })
	l.content = newSideList(l.list, newBar(l.entry, lower, raise))
	return l
}

func (l *liftingList) placeOf(i int) engine.Place {
	supports, support := l.doc.Problem().Supports, 0
	for i >= len(supports[support]) {
		i -= len(supports[support])
		support++
	}
	return engine.Place{Support: support, Point: i}
}

func (l *liftingList) row(i int) listRow {
	at := l.placeOf(i)
	point := l.doc.Problem().Supports[at.Support][at.Point]
	return listRow{text: tuple(point.Exponents), detail: typeset(l.heights[i].String()),
		swatch: supportColor(at.Support), ring: point.Symbolic}
}

func (l *liftingList) update() {
	l.heights = l.doc.Lifting()
	l.list.choose(min(max(l.list.chosen, 0), len(l.heights)-1))
	l.list.reload()
	if l.list.chosen >= 0 {
		l.entry.show(l.heights[l.list.chosen].String())
	} else {
		l.entry.show("")
	}
}

func (l *liftingList) step(by int) {
	if i := l.list.chosen; i >= 0 {
		l.doc.SetHeight(l.placeOf(i), new(big.Int).Add(l.heights[i], big.NewInt(int64(by))))
	}
}

func (l *liftingList) submit(text string) {
	if len(text) > longestHeight {
		l.page.warn(fmt.Sprintf("A height has at most %d digits.", longestHeight))
		return
	}
	height, ok := new(big.Int).SetString(strings.ReplaceAll(strings.TrimSpace(text), "−", "-"), 10)
	if !ok {
		l.page.warn(fmt.Sprintf("“%s” is not a whole number.", text))
		return
	}
	l.page.say("")
	if l.list.chosen >= 0 {
		l.doc.SetHeight(l.placeOf(l.list.chosen), height)
	}
}
