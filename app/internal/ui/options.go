package ui

import "fyne.io/fyne/v2"

// An option is a choice that both a dropdown and the main menu offer. The zero option is a separator.
type option struct {
	label    string
	shortcut fyne.Shortcut
	choose   func()
	// chosen and enabled may be nil.
	chosen, enabled func() bool
}

func (o option) item() *fyne.MenuItem {
	if o.choose == nil {
		return fyne.NewMenuItemSeparator()
	}
	item := command(o.label, o.shortcut, o.choose)
	o.update(item)
	return item
}

func (o option) update(item *fyne.MenuItem) {
	item.Checked = o.chosen != nil && o.chosen()
	item.Disabled = o.enabled != nil && !o.enabled()
}

// dropdownItems gives a dropdown the options as they stand when it opens.
func dropdownItems(options func() []option) func() []*fyne.MenuItem {
	return func() []*fyne.MenuItem {
		var items []*fyne.MenuItem
		for _, o := range options() {
			items = append(items, o.item())
		}
		return items
	}
}

// menuItems gives the main menu items that follow the options.
func (w *window) menuItems(options ...option) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, o := range options {
		items = append(items, w.live(o.item(), o.update))
	}
	return items
}

// alternative is an option that is chosen while get returns its value.
func alternative[T comparable](label string, value T, get func() T, set func(T)) option {
	return option{label: label, choose: func() { set(value) }, chosen: func() bool { return get() == value }}
}

// chosenLabel is the label of the first option that is chosen, or else the fallback.
func chosenLabel(options []option, fallback string) string {
	for _, o := range options {
		if o.chosen != nil && o.chosen() {
			return o.label
		}
	}
	return fallback
}
