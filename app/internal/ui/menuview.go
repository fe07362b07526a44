package ui

import "fyne.io/fyne/v2"

func (w *window) viewMenu() *fyne.Menu {
	var items []*fyne.MenuItem
	for _, pane := range w.panes {
		for _, p := range pane.pages {
			items = append(items, command(p.title, control(fyne.KeyName(rune('1'+len(items)))), func() { w.goTo(p) }))
		}
	}
	look := func() appearance { return appearance(w.app.Preferences().String(appearancePreference)) }
	zoom := func(factor float64) func() {
		return func() { w.currentPicture().zoom(factor, w.currentPicture().middle()) }
	}
	return fyne.NewMenu("View", append(items,
		fyne.NewMenuItemSeparator(),
		command("Zoom In", control(fyne.KeyEqual), zoom(zoomStep)),
		command("Zoom Out", control(fyne.KeyMinus), zoom(1/zoomStep)),
		command("Fit", control(fyne.Key0), func() { w.currentPicture().TypedRune('0') }),
		submenu("Look Along", w.menuItems(w.polytope.cameraOptions()...)...),
		submenu("Show", w.menuItems(w.polytope.showOptions()...)...),
		submenu("Projection", w.menuItems(w.polytope.projection.options()...)...),
		submenu("List", w.menuItems(w.facts.lists.options()...)...),
		fyne.NewMenuItemSeparator(),
		command("Fill the Window with This Pane", control(fyne.KeyM), func() { w.toggleFilled(w.currentPane()) }),
		command("Reset the Panes", nil, w.resetPanes),
		submenu("Appearance", w.menuItems(
			alternative("As the Desktop", systemAppearance, look, w.setAppearance),
			alternative("Light", lightAppearance, look, w.setAppearance),
			alternative("Dark", darkAppearance, look, w.setAppearance))...),
	)...)
}
