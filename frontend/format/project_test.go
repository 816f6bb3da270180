package format_test

import (
	"io/fs"
	"os"
	"path"
	"testing"

	"vgm/frontend/diag"
	"vgm/frontend/format"
)

func TestOurOwnFilesAreFormatted(t *testing.T) {
	const root = "../../"
	for _, folder := range []string{"examples", "runtime/std", "tests/bench"} {
		err := fs.WalkDir(os.DirFS(root), folder, func(name string, _ fs.DirEntry, err error) error {
			if err != nil || path.Ext(name) != ".vgm" {
				return err
			}
			file := load(t, root+name)
			if text, _ := format.File(file, &diag.List{}); text != file.Text {
				t.Errorf("%s is not formatted; run: go run ./cmd/vgm fmt -w %s", name, folder)
			}
			return nil
		})
		if err != nil {
			t.Error(err)
		}
	}
}
