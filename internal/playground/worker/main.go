//go:build js

// Worker is the engine as a WebAssembly module. page/worker.js gives it requests, and passes on what it posts.
package main

import (
	"encoding/json"
	"syscall/js"

	"calc/internal/playground/engine"
)

func main() {
	e := engine.New(func(text string) { js.Global().Call("postOutput", text) })
	js.Global().Set("ask", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var request engine.Request
		if err := json.Unmarshal([]byte(args[0].String()), &request); err != nil {
			panic(err)
		}
		go func() { // a function that JavaScript calls must not wait
			reply, _ := json.Marshal(e.Answer(request))
			js.Global().Call("postReply", string(reply))
		}()
		return nil
	}))
	select {}
}
