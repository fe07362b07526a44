package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

const hintHeight = 24

// A pane is a card with tabs, the page in front, and that page's hint.
type pane struct {
	content *fyne.Container
	pages   []*page
	front   *page

	card, rule   *backdrop
	fill, export *button
	hint         *line
}

func (w *window) newPane(least fyne.Size, pages ...*page) *pane {
	p := &pane{pages: pages, front: pages[0], rule: newRule(), hint: newCaption("")}
	p.card = newBackdrop(colorPane, theme.ColorNameSeparator, 6)
	p.fill = newButton("", theme.ViewFullScreenIcon(), flatButton, func() { w.toggleFilled(p) })
	p.fill.explain = p.explainer("Fill the window, or go back (Ctrl+M)")
	p.export = newButton("Export…", nil, quietButton, func() { w.showExport(p.front) })
	p.export.explain = p.explainer("Save this picture as SVG, PDF, TikZ or PNG")
	objects := []fyne.CanvasObject{p.card, p.rule}
	for _, pg := range pages {
		pg.pane = p
		pg.tab = newButton(pg.title, nil, tabButton, func() { w.showPage(pg) })
		objects = append(objects, pg.tab)
	}
	objects = append(objects, p.export, p.fill)
	for _, pg := range pages {
		objects = append(objects, pg.body)
	}
	p.content = container.New(arrangement{least, p.arrange}, append(objects, p.hint)...)
	p.refreshTabs()
	p.refreshHint()
	return p
}

func (p *pane) explainer(tip string) func(bool) {
	return func(shown bool) {
		if shown {
			p.front.say(tip)
		} else {
			p.front.say("")
		}
	}
}

func (p *pane) arrange(size fyne.Size) {
	p.card.Resize(size)
	place(p.rule, 1, tabHeight, size.Width-2, 1)
	x := float32(gap)
	for _, pg := range p.pages {
		width := pg.tab.MinSize().Width
		place(pg.tab, x, 1, width, tabHeight)
		x += width
	}
	place(p.fill, size.Width-buttonHeight-gap, 4, buttonHeight, buttonHeight)
	width := p.export.MinSize().Width
	place(p.export, p.fill.Position().X-width, 4, width, buttonHeight)
	setShown(p.export, p.front.exportable && p.export.Position().X >= x)
	place(p.front.body, 1, tabHeight+1, size.Width-2, size.Height-tabHeight-1-hintHeight)
	place(p.hint, margin+2, size.Height-hintHeight, size.Width-2*margin-2, hintHeight-2)
}

func (p *pane) bringToFront(pg *page) {
	if pg == p.front {
		return
	}
	p.front = pg
	p.refreshTabs()
	p.refreshHint()
	if pg.onShow != nil {
		pg.onShow()
	}
}

func (p *pane) refreshTabs() {
	for _, pg := range p.pages {
		pg.tab.setText(pg.title)
		pg.tab.setOn(pg == p.front)
		setShown(pg.body, pg == p.front)
	}
	relayout(p.content)
}

func (p *pane) refreshHint() {
	p.hint.text, p.hint.color = p.front.hint, colorMuted
	if p.front.remark != "" {
		p.hint.text, p.hint.color = p.front.remark, theme.ColorNameForeground
	}
	if p.front.warning {
		p.hint.color = theme.ColorNameError
	}
	p.hint.Refresh()
}

func (p *pane) setFilling(filling bool) {
	p.fill.icon = theme.ViewFullScreenIcon()
	if filling {
		p.fill.icon = theme.ViewRestoreIcon()
	}
	p.fill.on = filling
	p.fill.Refresh()
}
