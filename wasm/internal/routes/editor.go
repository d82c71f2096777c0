package routes

import "github.com/dtgw/dtgw/wasm/internal/pages/editor"

func init() { makers["editor"] = editor.New }
