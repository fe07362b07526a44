package cli

import (
	"context"
	"fmt"
	"runtime"

	"github.com/BurntSushi/toml"
	"github.com/spf13/cobra"
)

type versionJSON struct {
	Version  string `json:"version"`
	Go       string `json:"go"`
	Platform string `json:"platform"`
}

func versionCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:   "version",
		Short: "Print the version",
		Args:  cobra.NoArgs,
		RunE:  s.run(s.printVersion),
	}
	s.addJSONFlag(command)
	return command
}

func (s *session) printVersion(context.Context, []string) error {
	var metadata struct{ Details struct{ Version string } }
	if err := toml.Unmarshal(s.Metadata, &metadata); err != nil {
		return err
	}
	v := versionJSON{Version: metadata.Details.Version, Go: runtime.Version(), Platform: runtime.GOOS + "/" + runtime.GOARCH}
	if s.json {
		return s.printJSON(v)
	}
	return s.print(fmt.Appendf(nil, "eliminant %s (%s, %s)\n", v.Version, v.Go, v.Platform))
}
