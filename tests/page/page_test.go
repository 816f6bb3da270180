// Package page opens what `vgm emit html` writes in headless Chromium.
package page

import (
	_ "embed"
	"encoding/json"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"vgm/tests/internal/vgmtest"
)

//go:embed probe.js
var probe string

// lit has the lines of each pane that are lit and in view.
type lit struct{ Source, IR, OptIR, Asm string }

type report struct {
	Title, Heading, Source                       string
	Planted                                      int
	Pointed, PointedBack, Held, Stepped, Cleared lit
}

const markup = `</script></div><script>planted = 1</script><b id=planted>&lt;{{.}}<!--`

// The filler pushes the last lines out of view in every pane.
func program() string {
	return "import \"time.vgm\";\n!! " + markup + "\n   é !!\nfunc void main() {\n" +
		strings.Repeat("    print(\""+markup+"\");\n", 60) +
		"    float x = random();\n    eprint(x, now());\n}\n"
}

func TestPage(t *testing.T) {
	dir, name := t.TempDir(), "</title></script><b id=planted>é.vgm"
	vgmtest.WriteFile(t, dir, name, []byte(program()))
	vgmtest.WriteFile(t, dir, filepath.Join(filepath.Dir(name), "time.vgm"), []byte("func float now() {\n    return clock();\n}\n"))
	emitted := vgmtest.Run(t, dir, "", vgmtest.Compiler(t), "emit", "html", name)
	if emitted.Status != 0 {
		t.Fatal(emitted.Stderr)
	}
	if link := regexp.MustCompile(`\b(src|href)=|url\(|@import`).FindString(emitted.Stdout); link != "" {
		t.Errorf("the page needs another file: %s", link)
	}
	got := browse(t, dir, emitted.Stdout+"<script>"+probe+"</script>")

	if got.Title != name || got.Heading != name || got.Source != program() || got.Planted != 0 {
		t.Errorf("text did not stay text: %+v", got)
	}
	expect := func(action string, shown lit, line, callee string) {
		if strings.TrimSpace(shown.Source) != line ||
			!strings.Contains(shown.IR, callee) || !strings.Contains(shown.OptIR, callee) || !strings.Contains(shown.Asm, callee) {
			t.Errorf("%s: want %q with its call of %s, got %+v", action, line, callee, shown)
		}
	}
	expect("pointing", got.Pointed, "float x = random();", "vgm_random")
	expect("pointing at assembly", got.PointedBack, "return clock();", "vgm_clock")
	expect("holding", got.Held, "float x = random();", "vgm_random")
	expect("stepping", got.Stepped, "eprint(x, now());", "vgm_write_float")
	if got.Cleared != (lit{}) {
		t.Errorf("escape left %+v", got.Cleared)
	}
}

func browse(t *testing.T, dir, page string) (got report) {
	vgmtest.WriteFile(t, dir, "page.html", []byte(page))
	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + filepath.Join(dir, "profile"),
		"--window-size=1400,700", "--dump-dom",
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox")
	}
	address := url.URL{Scheme: "file", Path: filepath.Join(dir, "page.html")}
	result := vgmtest.Run(t, dir, "", "chromium", append(flags, address.String())...)
	match := regexp.MustCompile(`report:(%7B[^:]*):`).FindStringSubmatch(result.Stdout)
	if match == nil {
		t.Fatalf("the probe did not finish:\n%s", result.Stderr)
	}
	text, err := url.PathUnescape(match[1])
	if err == nil {
		err = json.Unmarshal([]byte(text), &got)
	}
	if err != nil {
		t.Fatal(err)
	}
	return got
}
