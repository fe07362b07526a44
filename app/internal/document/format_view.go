package document

type savedView struct{}

func saveView(View) savedView { return savedView{} }

func (savedView) view() View { return View{} }

type savedFigure struct {
	Format        string  `json:"format,omitempty"`
	Width         float64 `json:"width,omitempty"`
	Height        float64 `json:"height,omitempty"`
	Pixels        int     `json:"pixels,omitempty"`
	Greys         bool    `json:"greys,omitempty"`
	Fragment      bool    `json:"fragment,omitempty"`
	Labels        *bool   `json:"labels,omitempty"`
	HiddenEdges   *bool   `json:"hiddenEdges,omitempty"`
	LatticePoints *bool   `json:"latticePoints,omitempty"`
}

// The conversions stop compiling if Figure changes, which is the reminder to think about the version.
func saveFigure(f Figure) savedFigure { return savedFigure(f) }
func (s savedFigure) figure() Figure  { return Figure(s) }
