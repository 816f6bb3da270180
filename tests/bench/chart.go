package main

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"
)

// The chart's measures, in pixels.
const (
	chartWidth = 980
	plotLeft   = 480
	plotRight  = 920
	plotTop    = 60
	rowHeight  = 18
)

// An axis places ratios by their logarithm, between two powers of two.
type axis struct{ low, high float64 }

func axisFor(results []Result) axis {
	a := axis{-1, 1}
	for _, r := range results {
		a.low = min(a.low, math.Floor(math.Log2(r.ratio())))
		a.high = max(a.high, math.Ceil(math.Log2(max(r.ratio(), r.Target))))
	}
	return a
}

func (a axis) x(ratio float64) float64 {
	return plotLeft + (math.Log2(ratio)-a.low)/(a.high-a.low)*(plotRight-plotLeft)
}

// chart draws a bar from 1x to the ratio of each row that has a peer.
func chart(results []Result) string {
	results = slices.DeleteFunc(slices.Clone(results), func(r Result) bool { return r.Limit > 0 })
	scale, bottom := axisFor(results), plotTop+len(results)*rowHeight
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="11">
<rect width="100%%" height="100%%" fill="white"/>
<text x="%d" y="24" text-anchor="middle" font-size="14">The peer's time over VGM's. Black marks are targets; orange bars miss theirs.</text>
`, chartWidth, bottom+12, chartWidth/2)
	for power := scale.low; power <= scale.high; power++ {
		ratio := math.Exp2(power)
		fmt.Fprintf(&out, `<path d="M%.1f %dV%d" stroke="#ddd"/><text x="%.1f" y="%d" text-anchor="middle">%gx</text>`+"\n",
			scale.x(ratio), plotTop, bottom, scale.x(ratio), plotTop-6, ratio)
	}
	for i, r := range results {
		drawRow(&out, r, scale, plotTop+i*rowHeight+rowHeight/2)
	}
	return out.String() + "</svg>\n"
}

func drawRow(out *strings.Builder, r Result, scale axis, y int) {
	colour := "#e07b1a"
	if r.met() {
		colour = "#2f6fb3"
	}
	label := html.EscapeString(strings.ReplaceAll(r.Title, "`", "") + " (" + r.Peer + ")")
	fmt.Fprintf(out, `<text x="%d" y="%d" text-anchor="end">%s</text>`, plotLeft-8, y+4, label)
	fmt.Fprintf(out, `<path d="M%.1f %dH%.1f" stroke="%s" stroke-width="10"/>`, scale.x(1), y, scale.x(r.ratio()), colour)
	if r.Target > 0 {
		fmt.Fprintf(out, `<path d="M%.1f %dv14" stroke="black" stroke-width="2"/>`, scale.x(r.Target), y-7)
	}
	fmt.Fprintf(out, `<text x="%.1f" y="%d">%s</text>`+"\n", scale.x(max(1, r.ratio(), r.Target))+5, y+4, r.ratioText())
}
