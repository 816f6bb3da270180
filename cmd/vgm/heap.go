package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// prepareHeap fits Go's memory management to compiling a source of the given size.
func prepareHeap(sourceBytes int) {
	if os.Getenv("GOGC") != "" {
		return
	}
	const heapPerSourceByte, worthwhile, most = 50, 8 << 20, 400 << 20
	if expected := sourceBytes * heapPerSourceByte; expected > worthwhile {
		// Page faults would take nearly half the time. The passes reuse this block once it is collected.
		adviseHugePages(make([]byte, min(expected, most)))
		runtime.GC()
	}
	delayCollection()
}

// delayCollection lets the heap reach about 400 MB before Go first collects garbage. Nearly all
// that the passes allocate lives until the end, so collecting earlier only costs time.
func delayCollection() {
	if os.Getenv("GOGC") != "" {
		return
	}
	const percent = 10_000 // of the 4 MB at which Go would start
	usual := debug.SetGCPercent(percent)
	runtime.AddCleanup(new([64]byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}
