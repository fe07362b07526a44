//go:build cgo

package app

import (
	"fmt"
	"os"
	"runtime"

	"eliminant/app/internal/cli"
	"eliminant/app/internal/ui/launch"
)

func openWindow(file string, metadata []byte) error {
	// The OpenGL driver speaks X11, through XWayland if need be, and crashes without it.
	if runtime.GOOS != "darwin" && runtime.GOOS != "windows" && os.Getenv("DISPLAY") == "" {
		return fmt.Errorf("%w: there is no display (DISPLAY is not set)", cli.ErrNoWindow)
	}
	return launch.Run(file, metadata)
}
