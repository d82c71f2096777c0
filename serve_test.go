package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"strings"
	"testing"
)

func TestServesThePageOnLoopbackUntilStopped(t *testing.T) {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	announced, stdout := io.Pipe()
	ended := make(chan error, 1)
	go func() {
		err := run(ctx, []string{"--addr", "127.0.0.1:0"}, stdout, io.Discard)
		stdout.CloseWithError(err)
		ended <- err
	}()
	line, err := bufio.NewReader(announced).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	reply, err := http.Get(strings.TrimSpace(strings.TrimPrefix(line, "Open ")))
	if err != nil {
		t.Fatal(err)
	}
	defer reply.Body.Close()
	page, _ := io.ReadAll(reply.Body)
	for _, id := range []string{"file-g", "file-h", "distance", "formula", "solve-formula", "verdict"} {
		if !strings.Contains(string(page), `id="`+id+`"`) {
			t.Errorf("the HTML lacks the element %s", id)
		}
	}
	stop()
	if err := <-ended; err != nil {
		t.Errorf("stopped with %v", err)
	}
}

func TestPointsToTheOtherCommand(t *testing.T) {
	err := run(context.Background(), []string{"compare", "a", "b"}, io.Discard, io.Discard)
	if err == nil || !strings.Contains(err.Error(), "engine/cmd/dtgw") {
		t.Errorf("got %v", err)
	}
}
