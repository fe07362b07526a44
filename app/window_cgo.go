//go:build cgo

package app

import (
	"fmt"
	"os"
	"runtime"
	"strings"

	"eliminant/app/internal/cli"
	"eliminant/app/internal/ui/launch"
)

func openWindow(file string, metadata []byte) (err error) {
	// The OpenGL driver speaks X11, through XWayland if need be, and crashes without it.
	if runtime.GOOS != "darwin" && runtime.GOOS != "windows" && os.Getenv("DISPLAY") == "" {
		return fmt.Errorf("%w: there is no display (DISPLAY is not set)", cli.ErrNoWindow)
	}
	defer func() {
		// A panic is the driver's only way to say that the display refused it.
		if fault := recover(); strings.HasPrefix(fmt.Sprint(fault), "NotInitialized") {
			err = fmt.Errorf("%w: the display cannot be reached", cli.ErrNoWindow)
		} else if fault != nil {
			err = cli.InternalError(fault)
		}
	}()
	return launch.Run(file, metadata)
}
