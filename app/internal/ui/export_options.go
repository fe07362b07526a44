package ui

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/app/internal/figure"
	"eliminant/render"
)

// exportOptions are the controls beside the preview. Only those that affect the chosen file are shown.
type exportOptions struct {
	dialog  *exportDialog
	content *fyne.Container

	view, data            *answerButton
	formats               map[render.Format]*answerButton
	width, height, pixels *exportField
	greys, fragment       *exportCheck
	switches              map[figure.Switch]*exportCheck

	dataRow, pixelRow, checks *fyne.Container
	// figureOnly are the parts that every figure has, and no data format.
	figureOnly []fyne.CanvasObject
}

func newExportOptions(d *exportDialog) *exportOptions {
	o := &exportOptions{dialog: d, formats: map[render.Format]*answerButton{}, switches: map[figure.Switch]*exportCheck{}}
	o.view, o.data = o.newMenuButton(o.viewItems), o.newMenuButton(o.dataItems)
	o.width = o.newSideField(func(s *figure.Settings) *float64 { return &s.Width })
	o.height = o.newSideField(func(s *figure.Settings) *float64 { return &s.Height })
	o.pixels = o.newPixelField()
	o.greys = o.newCheck("Greys, no colour", func(s *figure.Settings, on bool) { s.Greys = on })
	o.fragment = o.newCheck(`Fragment, to \input`, func(s *figure.Settings, on bool) { s.Fragment = on })
	o.dataRow, o.pixelRow = newExportRow("Data", o.data), newExportRow("Pixels", o.pixels)
	width, height, space := newExportRow("Width", o.width), newExportRow("Height", o.height), inset(layout.NewSpacer(), gap, 0)
	o.figureOnly = []fyne.CanvasObject{width, height, o.greys}

	var checks []fyne.CanvasObject
	for _, name := range figure.AllSwitches() {
		o.switches[name] = o.newCheck(strings.ToUpper(string(name[:1]))+string(name[1:]), func(s *figure.Settings, on bool) {
			// A switch that is put back as the view has it follows the view again.
			if *name.In(s) = &on; on == d.switches[name] {
				*name.In(s) = nil
			}
		})
		checks = append(checks, o.switches[name])
	}
	rest := layout.NewSpacer()
	o.checks = newColumn(rest, append(checks, o.greys, o.fragment, rest)...)
	boxes := container.NewThemeOverride(o.checks, checkTheme{theme.Current()})
	o.content = newColumn(boxes,
		inset(layout.NewSpacer(), gap/2, 0), newExportRow("View", o.view), newExportRow("Figure", o.newFormatSwitches()), o.dataRow,
		space, width, height, o.pixelRow, inset(layout.NewSpacer(), gap, 0), boxes)
	return o
}

// newExportRow puts a control after its name, so that the controls of all rows line up.
func newExportRow(name string, control fyne.CanvasObject) *fyne.Container {
	const nameWidth = 56
	tag, height := newTag(name), whole(control.MinSize().Height)
	return container.New(arrangement{fyne.NewSize(0, height+2*gap), func(size fyne.Size) {
		place(tag, margin, gap, nameWidth-margin, height)
		place(control, nameWidth, gap, size.Width-nameWidth, height)
	}}, tag, control)
}

func (o *exportOptions) newFormatSwitches() *fyne.Container {
	d, row := o.dialog, container.NewGridWithRows(1)
	for _, format := range figure.Formats() {
		b := newAnswerButton("", func() {
			d.data = noData
			d.change(func(s *figure.Settings) { s.Format = string(format) })
		}, d.dismiss)
		b.text = strings.Replace(strings.ToUpper(string(format)), "TIKZ", "TikZ", 1)
		o.formats[format] = b
		row.Add(b)
	}
	return row
}

func (o *exportOptions) newMenuButton(items func() []*fyne.MenuItem) *answerButton {
	b := newAnswerButton("", nil, o.dialog.dismiss)
	b.action = func() { // Fyne knows the place of b, and not that of the button within it.
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items()...), o.dialog.w.frame.Canvas(), fyne.NewPos(0, b.Size().Height+2), b)
	}
	return b
}

func (o *exportOptions) viewItems() []*fyne.MenuItem {
	d := o.dialog
	var items []*fyne.MenuItem
	for _, e := range d.w.exportables() {
		items = append(items, choice(e.title, e.title == d.chosen.title, func() { d.choose(e.title, noData) }))
	}
	return items
}

func (o *exportOptions) dataItems() []*fyne.MenuItem {
	d := o.dialog
	var items []*fyne.MenuItem
	for i, format := range d.chosen.data {
		items = append(items, choice(format.label+" ("+format.extension+")", i == d.data, func() { d.choose(d.chosen.title, i) }))
	}
	return items
}

func (o *exportOptions) refresh() {
	d := o.dialog
	drawn := d.data == noData
	o.view.setText(d.chosen.title + " ▾")
	if o.data.setText("For other programs ▾"); !drawn {
		o.data.setText(d.chosen.data[d.data].label + " ▾")
	}
	o.data.setOn(!drawn)
	for format, b := range o.formats {
		b.setOn(drawn && format == d.format())
	}
	for _, part := range o.figureOnly {
		setShown(part, drawn)
	}
	setShown(o.dataRow, len(d.chosen.data) > 0)
	setShown(o.pixelRow, drawn && d.format() == render.PNG)
	setShown(o.fragment, drawn && d.format() == render.TikZ)
	o.greys.show(d.settings.Greys)
	o.fragment.show(d.settings.Fragment)
	chosen := d.switches.With(d.settings)
	for name, check := range o.switches {
		on, offered := chosen[name]
		setShown(check, drawn && offered)
		check.show(on)
	}
	relayout(o.content)
	relayout(o.checks)
}

// trouble says what is wrong with a field that counts for the chosen file.
func (o *exportOptions) trouble() string {
	switch d := o.dialog; {
	case d.data != noData:
		return ""
	case d.format() == render.PNG:
		return cmp.Or(o.width.trouble, o.height.trouble, o.pixels.trouble)
	}
	return cmp.Or(o.width.trouble, o.height.trouble)
}
