package render_test

import (
	"context"
	"fmt"
	"image"
	"log"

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
