package cache

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"
)

const (
	recordSuffix  = ".key"
	contentSuffix = ".out"
	lockSuffix    = ".lock"

	// Each shard keeps to its share of the limit, so a write has only one small folder to list.
	shardCount = 16
	blockSize  = 4096
)

func (c *Cache) path(key Key, suffix string) string {
	name := key.String()
	return filepath.Join(c.dir, name[:1], name+suffix)
}

// Scratch makes an empty folder for one build, which the caller removes. It also clears away
// those that killed builds left behind.
func (c *Cache) Scratch() (string, error) {
	parent := filepath.Join(c.dir, "scratch")
	if err := makeFolder(parent); err != nil {
		return "", err
	}
	for _, info := range list(parent) {
		if time.Since(info.ModTime()) > 6*time.Hour {
			_ = os.RemoveAll(filepath.Join(parent, info.Name()))
		}
	}
	return os.MkdirTemp(parent, "")
}

func (c *Cache) write(path string, data []byte) error {
	shard := filepath.Dir(path)
	if err := makeFolder(shard); err != nil {
		return err
	}
	trim(shard, c.limit/shardCount-diskSize(int64(len(data))))
	file, err := os.CreateTemp(shard, "*.tmp")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(data)
	if err := errors.Join(err, file.Chmod(0o700), file.Close()); err != nil {
		return err
	}
	if info, err := os.Lstat(path); err == nil && info.IsDir() {
		_ = os.RemoveAll(path)
	}
	return os.Rename(file.Name(), path)
}

// makeFolder makes one of the cache's own folders, whatever damage left in its place.
func makeFolder(dir string) error {
	if info, err := os.Lstat(dir); err == nil && !info.IsDir() {
		_ = os.Remove(dir)
	}
	if err := makeWritable(dir); !errors.Is(err, fs.ErrPermission) {
		return err
	}
	return os.Chmod(dir, 0o700)
}

// trim removes the files that were used longest ago, until the rest fit in room bytes. It spares
// those of the last moments, which another process may be about to rename or run.
func trim(shard string, room int64) {
	files := list(shard)
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	for _, info := range files {
		room -= diskSize(info.Size())
		if room < 0 && time.Since(info.ModTime()).Abs() > 10*time.Second {
			_ = os.RemoveAll(filepath.Join(shard, info.Name()))
		}
	}
}

func diskSize(size int64) int64 { return (size/blockSize + 1) * blockSize }

// list describes the files of a folder, apart from those that vanish meanwhile.
func list(dir string) []fs.FileInfo {
	entries, _ := os.ReadDir(dir)
	var files []fs.FileInfo
	for _, entry := range entries {
		if info, err := entry.Info(); err == nil {
			files = append(files, info)
		}
	}
	return files
}

func markUsed(path string) {
	now := time.Now()
	_ = os.Chtimes(path, now, now)
}
