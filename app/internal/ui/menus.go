package ui

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// menus keeps the main menu in step with the window. Shortcuts live on its items, because a focused Entry
// swallows all others.
type menus struct {
	main *fyne.MainMenu
	live []liveItem
}

type liveItem struct {
	item   *fyne.MenuItem
	update func(*fyne.MenuItem)
}

// command returns a menu item whose shortcut may be nil.
func command(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	item := &fyne.MenuItem{Label: label, Shortcut: shortcut}
	item.Action = func() {
		if !item.Disabled { // Fyne runs the shortcuts of disabled items.
			action()
		}
	}
	return item
}

// control is Ctrl, or ⌘ on macOS, with a key.
func control(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func controlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func submenu(label string, items ...*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

// live has update set the item's Label, Checked or Disabled after every change to the document.
func (w *window) live(item *fyne.MenuItem, update func(*fyne.MenuItem)) *fyne.MenuItem {
	w.menus.live = append(w.menus.live, liveItem{item, update})
	return item
}

// syncMenus rebuilds the menu bar only if it must, since that closes an open menu. Fyne's own menus read
// Disabled as they open; the native ones of macOS do not.
func (w *window) syncMenus() {
	rebuild := false
	for _, l := range w.menus.live {
		before := *l.item
		l.update(l.item)
		rebuild = rebuild || l.item.Label != before.Label || l.item.Checked != before.Checked ||
			l.item.Disabled != before.Disabled && runtime.GOOS == "darwin"
	}
	if rebuild {
		w.refreshMenus()
	}
}

// refreshMenus shows changes to the items of the main menu.
func (w *window) refreshMenus() {
	if w.menus.main != nil {
		w.frame.SetMainMenu(w.menus.main)
	}
}

func (w *window) buildMenus() {
	main := fyne.NewMainMenu(w.fileMenu(), w.editMenu(), w.examplesMenu(), w.computeMenu(), w.viewMenu(), w.helpMenu())
	for _, menu := range main.Items {
		w.yieldToDialogs(menu)
	}
	w.frame.Canvas().AddShortcut(controlShift(fyne.KeyZ), func(s fyne.Shortcut) { w.unlessCovered(s, w.doc.Redo)() })
	w.syncMenus()
	w.menus.main = main
	w.refreshMenus()
}

// yieldToDialogs keeps every shortcut but Quit from working behind a dialog, as Fyne would let it.
func (w *window) yieldToDialogs(menu *fyne.Menu) {
	for _, item := range menu.Items {
		if item.ChildMenu != nil {
			w.yieldToDialogs(item.ChildMenu)
		} else if item.Shortcut != nil && !item.IsQuit {
			item.Action = w.unlessCovered(item.Shortcut, item.Action)
		}
	}
}

// covered reports whether a dialog or a dropdown's menu is in front of the panes.
func (w *window) covered() bool { return w.frame.Canvas().Overlays().Top() != nil }

// unlessCovered gives the shortcut to a dialog's text box, in place of the action.
func (w *window) unlessCovered(shortcut fyne.Shortcut, action func()) func() {
	return func() {
		if !w.covered() {
			action()
		} else if box, ok := w.frame.Canvas().Focused().(fyne.Shortcutable); ok {
			box.TypedShortcut(shortcut)
		}
	}
}
