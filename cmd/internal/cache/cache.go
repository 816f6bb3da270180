// Package cache keeps the results of earlier builds in the user's cache folder.
//
// A result is stored under the digest of its content, and a small record leads from the key of
// its inputs to that digest. Files appear by renaming and are checked against the digest when
// read, so neither a race, a killed writer nor later damage can pass for a result.
package cache

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// Key names a result by everything that went into it.
type Key [sha256.Size]byte

// KeyOf digests a list of inputs.
func KeyOf(inputs ...string) Key {
	hash := sha256.New()
	for _, input := range inputs {
		fmt.Fprintf(hash, "%d:%s", len(input), input)
	}
	return Key(hash.Sum(nil))
}

func (k Key) String() string { return hex.EncodeToString(k[:]) }

// Stamp changes whenever a file is replaced. It stands in a key for a program too big to read.
func Stamp(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	return fmt.Sprint(path, " ", info.Sys().(*syscall.Stat_t).Ino, info.Size(), info.ModTime().UnixNano()), nil
}

// Cache is a folder of results. Any number of processes may use it at once.
type Cache struct {
	dir   string
	limit int64 // in bytes
}

const defaultLimit = 512 << 20

// Open finds the user's cache, or a private one among the temporary files if that is not writable.
func Open() (*Cache, error) {
	if base, err := os.UserCacheDir(); err == nil {
		if dir := filepath.Join(base, "vgm"); makeWritable(dir) == nil {
			return &Cache{dir, defaultLimit}, nil
		}
	}
	dir, err := filepath.Abs(filepath.Join(os.TempDir(), fmt.Sprint("vgm-cache-", os.Getuid())))
	if err == nil {
		err = makePrivate(dir)
	}
	if err != nil {
		return nil, fmt.Errorf("no folder to build in (%w); set XDG_CACHE_HOME or TMPDIR to a writable one", err)
	}
	return &Cache{dir, defaultLimit}, nil
}

func makeWritable(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return err
	}
	return unix.Access(dir, unix.W_OK|unix.X_OK)
}

// makePrivate refuses a folder that another user could have filled, since we run what it holds.
func makePrivate(dir string) error {
	if err := makeWritable(dir); err != nil {
		return err
	}
	info, err := os.Lstat(dir)
	if err != nil {
		return err
	}
	if !info.IsDir() || info.Mode().Perm()&0o022 != 0 || int(info.Sys().(*syscall.Stat_t).Uid) != os.Getuid() {
		return fmt.Errorf("%s is open to other users", dir)
	}
	return nil
}

// Entry is a result that was intact when it was read.
type Entry struct {
	Data []byte
	Path string // an executable file that holds Data
}

// Get looks a result up. A damaged one counts as missing.
func (c *Cache) Get(key Key) (Entry, bool) {
	record := c.path(key, recordSuffix)
	digest, err := os.ReadFile(record)
	if err != nil || len(digest) != len(Key{}) {
		return Entry{}, false
	}
	path := c.path(Key(digest), contentSuffix)
	data, err := os.ReadFile(path)
	if err != nil || sha256.Sum256(data) != Key(digest) || !isExecutable(path) {
		return Entry{}, false
	}
	markUsed(record)
	markUsed(path)
	return Entry{data, path}, true
}

func isExecutable(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode()&0o100 != 0
}

// Put stores a result, and makes room for it by dropping those that were used longest ago.
func (c *Cache) Put(key Key, data []byte) (Entry, error) {
	digest := Key(sha256.Sum256(data))
	entry := Entry{data, c.path(digest, contentSuffix)}
	if err := c.write(entry.Path, data); err != nil {
		return Entry{}, err
	}
	return entry, c.write(c.path(key, recordSuffix), digest[:])
}

// Memo returns the stored result, or else computes and stores it. Processes that want the same
// result wait for the first of them rather than repeat its work.
func (c *Cache) Memo(ctx context.Context, key Key, compute func() ([]byte, error)) ([]byte, error) {
	if entry, ok := c.Get(key); ok {
		return entry.Data, nil
	}
	defer c.Lock(ctx, key)()
	if entry, ok := c.Get(key); ok {
		return entry.Data, nil
	}
	data, err := compute()
	if err == nil {
		_, _ = c.Put(key, data) // a result that cannot be kept is still good for this build
	}
	return data, err
}

// Lock keeps other processes from the same work. It only saves time, so it gives up on any trouble,
// such as a holder that was suspended.
func (c *Cache) Lock(ctx context.Context, key Key) (unlock func()) {
	const patience, interval = 20 * time.Second, 10 * time.Millisecond
	path := c.path(key, lockSuffix)
	_ = makeFolder(filepath.Dir(path))
	file, err := os.OpenFile(path, os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return func() {}
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	for errors.Is(unix.Flock(int(file.Fd()), unix.LOCK_EX|unix.LOCK_NB), unix.EWOULDBLOCK) && ctx.Err() == nil {
		time.Sleep(interval)
	}
	// The file stays: were it removed, those who wait on it and those who come later would not meet.
	return func() { _ = file.Close() }
}
