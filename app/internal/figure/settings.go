// Package figure turns what a document shows into a figure, for the window and the command line alike.
package figure

// Settings are the user's choices for exported figures. Documents save them; the zero value is the default.
type Settings struct {
	// Format is "svg", "pdf", "tikz" or "png"; empty means PDF.
	Format string `json:"format,omitempty"`
	// Width and Height, in points, bound the picture before it is cropped. Zero leaves the choice to the view.
	Width  float64 `json:"width,omitempty"`
	Height float64 `json:"height,omitempty"`
	// Pixels is the width of a PNG; 0 means 300 dots an inch.
	Pixels int  `json:"pixels,omitempty"`
	Greys  bool `json:"greys,omitempty"`
	// Fragment leaves the document around a TikZ picture out.
	Fragment bool `json:"fragment,omitempty"`
	// These three follow the view while they are nil.
	Labels        *bool `json:"labels,omitempty"`
	HiddenEdges   *bool `json:"hiddenEdges,omitempty"`
	LatticePoints *bool `json:"latticePoints,omitempty"`
}
