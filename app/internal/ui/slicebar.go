package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"

	"eliminant/app/internal/document"
	"eliminant/app/internal/figure"
	"eliminant/engine"
)

// A sliceBar chooses the exponents after the second, which the grids cannot show.
type sliceBar struct {
	page     *supportsPage
	bar      *fyne.Container
	steppers []*stepper
}

func newSliceBar(page *supportsPage) *sliceBar {
	return &sliceBar{page: page, bar: newBar(newTag("Slice at exponent"))}
}

// slice has one exponent for each variable after the second.
func (b *sliceBar) slice() []int64 { return figure.Grid(b.page.w.doc, 0).Slice }

func (b *sliceBar) step(axis, by int) {
	if slice := b.slice(); axis < len(slice) {
		slice[axis] = max(-engine.MaxExponent, min(slice[axis]+int64(by), engine.MaxExponent))
		b.moveTo(slice)
	}
}

func (b *sliceBar) moveTo(slice []int64) {
	if !slices.Equal(slice, b.slice()) {
		b.page.w.changeView(func(v *document.View) { v.Slice = slices.Clone(slice) })
	}
}

func (b *sliceBar) update() {
	slice, names := b.slice(), variableNames(b.page.w.doc)
	for axis := len(b.steppers); axis < len(slice); axis++ {
		s := b.page.newStepper("The grids show the points with this exponent", func(by int) { b.step(axis, by) })
		b.steppers = append(b.steppers, s)
		b.bar.Add(s.content)
	}
	for axis, s := range b.steppers {
		setShown(s.content, axis < len(slice))
		if axis < len(slice) {
			s.value.setText(typeset(fmt.Sprintf("%s: %d", names[axis+2], slice[axis])))
		}
	}
	setShown(b.bar, len(slice) > 0)
}
