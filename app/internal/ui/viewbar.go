package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/render"
)

// A viewBar holds the polytope's everyday controls.
type viewBar struct {
	page   *polytopePage
	bar    *fyne.Container
	tag    *line
	along  [3]*button
	method dropdown
	replay *button
}

func newViewBar(p *polytopePage) *viewBar {
	b := &viewBar{page: p, tag: newTag("along")}
	for axis := range b.along {
		b.along[axis] = p.newSwitch("", "Look along this axis (X, Y, Z)", func() { p.lookAlong(axis) })
	}
	reset := p.newTool(theme.HomeIcon(), "Reset the view (0)", p.view.onReset)
	show := p.newDropdown("Show", "Perspective, labels, lattice points and more", dropdownItems(p.showOptions))
	b.method = p.newDropdown("", "The whole polytope, or a quick part of it", dropdownItems(p.w.extentOptions))
	b.replay = p.newButton("Replay", "Step through Algorithm 1, one oracle call at a time", p.replay.toggle)
	b.bar = newBar(show.button, b.method.button, b.replay, layout.NewSpacer(),
		b.tag, b.along[0], b.along[1], b.along[2], reset)
	return b
}

func (b *viewBar) update() {
	p := b.page
	var axes []int
	if p.scene != nil {
		axes = p.scene.Axes()
	}
	names := axisNames(p.w.doc.Run().Problem)
	for i, button := range b.along {
		name := string(rune('X' + i))
		if len(axes) == 3 && axes[i] < len(names) && len([]rune(names[axes[i]])) <= 2 {
			name = names[axes[i]]
		}
		button.setText(name)
		setShown(button, p.isSpatial())
	}
	setShown(b.tag, p.isSpatial())
	b.method.setChoice(chosenLabel(p.w.extentOptions(), ""))
	b.replay.setOn(p.w.doc.Replay().Status != document.Idle)
}

func (p *polytopePage) isSpatial() bool { return p.scene != nil && p.scene.Spatial() }

func (p *polytopePage) lookAlong(axis int) { p.moveCamera(p.settings.Camera.Along(axis)) }

// showOptions are the switches of the polytope's picture.
func (p *polytopePage) showOptions() []option {
	w := p.w
	toggle := func(label string, inverted bool, flag func(*document.View) *bool) option {
		return option{
			label:  label,
			choose: func() { w.changeView(func(v *document.View) { *flag(v) = !*flag(v) }) },
			chosen: func() bool { v := w.doc.View(); return *flag(&v) != inverted },
		}
	}
	classes := toggle("Vertices by resultant vertex", true, func(v *document.View) *bool { return &v.HideClasses })
	wanted := classes.chosen
	classes.enabled, classes.chosen = p.canClassify, func() bool { return wanted() && p.canClassify() }
	perspective := func() bool { return w.doc.View().Polytope.Camera.Perspective }
	setPerspective := func(on bool) { w.changeView(func(v *document.View) { v.Polytope.Camera.Perspective = on }) }
	return []option{
		alternative("Orthographic", false, perspective, setPerspective),
		alternative("Perspective", true, perspective, setPerspective),
		{},
		toggle("Axes", true, func(v *document.View) *bool { return &v.Polytope.HideAxes }),
		toggle("Labels", true, func(v *document.View) *bool { return &v.Polytope.HideLabels }),
		toggle("Hidden edges", true, func(v *document.View) *bool { return &v.Polytope.HideBackEdges }),
		toggle("Lattice points", false, func(v *document.View) *bool { return &v.LatticePoints }),
		toggle("Triangulation", false, func(v *document.View) *bool { return &v.Triangulation }),
		classes,
	}
}

// cameraOptions are the View menu's routes to what the mouse does to the polytope.
func (p *polytopePage) cameraOptions() []option {
	along := func(label string, axis int) option {
		return option{label: label, choose: func() { p.lookAlong(axis) }, enabled: p.isSpatial}
	}
	return []option{along("First Axis", 0), along("Second Axis", 1), along("Third Axis", 2)}
}

func (p *polytopePage) setProjection(edit func(*render.Projection)) {
	p.w.changeView(func(v *document.View) { edit(&v.Projection) })
}
