package render_test

import (
	"context"
	"fmt"
	"image"
	"log"
	"strings"

	"eliminant/engine"
	"eliminant/render"
)

// A scene is prepared once, and then drawn from any camera.
func ExampleNewPolytopeScene() {
	ctx := context.Background()
	quadratic := engine.Support{
		{Exponents: []int64{0}, Symbolic: true},
		{Exponents: []int64{1}, Symbolic: true},
		{Exponents: []int64{2}, Symbolic: true},
	}
	result, err := engine.Compute(ctx, engine.Problem{Variables: 1, Supports: []engine.Support{quadratic, quadratic}}, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	scene, err := render.NewPolytopeScene(ctx, render.PolytopeContent{Polytope: result.Polytope}, render.Projection{})
	if err != nil {
		log.Fatal(err)
	}

	view := render.View{Camera: render.Camera{}.Orbit(40, 0)}
	picture := scene.Picture(render.Canvas{Width: 400, Height: 300, Palette: render.Dark}, view)
	var rasterizer render.Rasterizer
	rasterizer.Draw(image.NewRGBA(image.Rect(0, 0, 800, 600)), picture, 2)

	fmt.Println(scene.Caption())
	// Output: The whole polytope, in 3 of its 6 coordinates.
}

// A picture is cropped to what it shows, and written for a paper.
func ExamplePicture_Encode() {
	triangle := engine.Support{{Exponents: []int64{0, 0}, Symbolic: true}, {Exponents: []int64{2, 0}}, {Exponents: []int64{0, 1}}}
	grid := render.Grid{Problem: engine.Problem{Variables: 2, Supports: []engine.Support{triangle}}}
	picture := grid.Picture(render.Canvas{Width: 200, Height: 160, Palette: render.Print}).Cropped()

	var file strings.Builder
	if err := picture.Encode(&file, render.Encoding{Format: render.TikZ, Fragment: true}); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(file.String()) {
		if strings.Contains(line, `\path[NewtonPolygon0]`) {
			fmt.Print(strings.TrimSpace(line))
		}
	}
	// Output: \path[NewtonPolygon0] (a0-0) -- (a0-1) -- (a0-2) -- cycle;
}
